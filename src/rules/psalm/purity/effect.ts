import type { Node } from '../../../syntax/nodes.ts';
import type { ObjectOrigin } from '../lookup/origins.ts';

/** Something that a function certainly can do, beside giving a result. */
export type Effect = {
  node: Node;
  /** Follows "but it" in a message. */
  deed: string;
} & (
  | { kind: 'world' }
  /** Reading state that can change, or filling a cache, which only `@psalm-pure` forbids. */
  | { kind: 'read' }
  /** Setting a variable that the caller passed by reference. */
  | { kind: 'reference' }
  | { kind: 'mutation'; of: ObjectOrigin }
);
