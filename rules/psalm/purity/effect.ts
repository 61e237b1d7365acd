import type { Node } from '#syntax';
import type { ObjectOrigin } from '../lookup/object-origins.ts';

/** A side effect that a function can certainly have, or a read of state that can change. */
export type Effect = EffectKind & {
  node: Node;
  /** Completes a message: "f() is @pure, but it prints". */
  description: string;
};

/**
 * - `external`: output, I/O, or a change to global state. Every purity tag forbids it.
 * - `input`: randomness, the clock or a file's content. The result varies, but nothing changes.
 * - `read`: reading state that can change, or filling a cache. Only `@psalm-pure` forbids it.
 * - `reference`: setting a variable that the caller passed by reference.
 * - `mutation`: changing a property of the object `of`. With `isLazy`, the property is only set on
 *   first use, which no caller can observe.
 */
type EffectKind =
  | { kind: 'external' }
  | { kind: 'input' }
  | { kind: 'read' }
  | { kind: 'reference' }
  | { kind: 'mutation'; of: ObjectOrigin; isLazy?: boolean };
