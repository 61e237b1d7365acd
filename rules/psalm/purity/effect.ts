import type { Node } from '#syntax';
import type { ObjectOrigin } from '../lookup/object-origins.ts';

/** A side effect that a function can certainly have, or a read of state that can change. */
export type Effect = {
  node: Node;
  /** Completes a message: "f() is @pure, but it prints". */
  description: string;
} & /** Output, I/O, or a change to global state. Every purity tag forbids it. */
(
  | { kind: 'external' }
  /** Randomness, the clock or a file's content: the result can vary, but nothing is changed. */
  | { kind: 'input' }
  /** Reading state that can change, or filling a cache, which only `@psalm-pure` forbids. */
  | { kind: 'read' }
  /** Setting a variable that the caller passed by reference. */
  | { kind: 'reference' }
  /**
   * A change to an object's property. With `isLazy` it is set on first use, which no caller can
   * observe.
   */
  | { kind: 'mutation'; of: ObjectOrigin; isLazy?: boolean }
);
