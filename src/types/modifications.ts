/** Whether code modifies a variable or a property, directly or by passing it by reference. */

import { type Argument, type Expression, isCallOf, isWritten, type Node } from '#syntax';
import type { FileTypes } from './file-types.ts';
import { membersOf, type ParameterType } from './model/type.ts';
import { callOfArgument, parametersFor } from './reach.ts';

const ARRAY_POINTER_FUNCTIONS = ['reset', 'end', 'next', 'prev'];

/** A quick test by syntax alone. If it fails, `isModified` would too, after inferring types. */
export function mayBeModified(target: Expression): boolean {
  return isWritten(target) || outermostIndexFetch(target).parent?.kind === 'argument';
}

/**
 * Whether the expression is assigned, unset or passed by reference here, as in
 * `sort($this->items)`.
 */
export function isModified(types: FileTypes, target: Expression): boolean {
  const outermost = outermostIndexFetch(target);
  const isTarget =
    isWritten(outermost) ||
    (outermost.parent?.kind === 'argument' && isByReference(types, outermost.parent));
  // `$this->items[] = 1` modifies the property only if it holds an array. On an object it calls
  // `offsetSet()`.
  return isTarget && (outermost === target || holdsArray(types, target));
}

/**
 * Like `isModified`, but `reset($items)` and `end($items)` do not count. They take the array by
 * reference, but only move its internal pointer.
 */
export function isContentModified(types: FileTypes, target: Expression): boolean {
  const { parent } = outermostIndexFetch(target);
  const call = parent?.kind === 'argument' ? callOfArgument(parent) : undefined;
  const movesPointer =
    call?.kind === 'call' && ARRAY_POINTER_FUNCTIONS.some((name) => isCallOf(call, name));
  return !movesPointer && isModified(types, target);
}

/** For the `$a` in `$a[1][2]`, the whole of `$a[1][2]`. Without an index, the expression itself. */
export function outermostIndexFetch(target: Expression): Node {
  let outermost: Node = target;
  while (outermost.parent?.kind === 'indexFetch' && outermost.parent.target === outermost)
    outermost = outermost.parent;
  return outermost;
}

function holdsArray(types: FileTypes, target: Expression): boolean {
  return membersOf(types.of(target)).every(({ kind }) =>
    ['array', 'string', 'null'].includes(kind),
  );
}

function isByReference(types: FileTypes, argument: Argument): boolean {
  const parameters = parametersReceiving(types, argument);
  return parameters.length > 0 && parameters.every(({ isReference }) => isReference);
}

/** The parameters that are known to receive this argument, one for each possible callee. */
export function parametersReceiving(types: FileTypes, argument: Argument): ParameterType[] {
  const call = callOfArgument(argument);
  return call ? parametersFor(types, types.reachOf(call), argument) : [];
}
