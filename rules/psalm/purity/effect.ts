import type { Node } from '#syntax';
import type { ObjectOrigin } from '../lookup/object-origins.ts';

/** Something that a function certainly can do, beside giving a result. */
export type Effect = {
  node: Node;
  /** Follows "but it" in a message. */
  deed: string;
} & (
  | { kind: 'world' }
  /** Randomness, the clock or a file's content: the result can vary, but nothing is changed. */
  | { kind: 'input' }
  /** Reading state that can change, or filling a cache, which only `@psalm-pure` forbids. */
  | { kind: 'read' }
  /** Setting a variable that the caller passed by reference. */
  | { kind: 'reference' }
  /** A property that is set on first use changes the object, but no caller can tell. */
  | { kind: 'mutation'; of: ObjectOrigin; isLazy?: boolean }
);
