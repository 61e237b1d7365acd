/** Where code changes a variable or a property. */
import { type Argument, type Expression, isCallOf, isWritten, type Node } from '#syntax';
import type { FileTypes } from './file-types.ts';
import { membersOf, type ParameterType } from './model/type.ts';
import { callOfArgument, parametersFor } from './reach.ts';

const POINTER_MOVERS = ['reset', 'end', 'next', 'prev'];

/** By syntax alone: whether `isChanged` is worth asking. */
export function mayBeModified(place: Expression): boolean {
  return isWritten(place) || outermostIndexFetch(place).parent?.kind === 'argument';
}

/** Whether this very expression is assigned, unset, or handed over by reference. */
export function isModified(types: FileTypes, place: Expression): boolean {
  const whole = outermostIndexFetch(place);
  const isTarget =
    isWritten(whole) || (whole.parent?.kind === 'argument' && isByReference(types, whole.parent));
  // `$this->items[] = 1` leaves the property as it is, if that holds an object.
  return isTarget && (whole === place || holdsArray(types, place));
}

/** As `isChanged`, but `reset()` and `end()`, the usual ways to read an element, do not count. */
export function isContentModified(types: FileTypes, place: Expression): boolean {
  const { parent } = outermostIndexFetch(place);
  const call = parent?.kind === 'argument' ? callOfArgument(parent) : undefined;
  const movesPointer = call?.kind === 'call' && POINTER_MOVERS.some((name) => isCallOf(call, name));
  return !movesPointer && isModified(types, place);
}

/** `$a[1][2]` for `$a`. */
export function outermostIndexFetch(place: Expression): Node {
  let whole: Node = place;
  while (whole.parent?.kind === 'indexFetch' && whole.parent.target === whole) whole = whole.parent;
  return whole;
}

function holdsArray(types: FileTypes, place: Expression): boolean {
  return membersOf(types.of(place)).every(({ kind }) => ['array', 'string', 'null'].includes(kind));
}

function isByReference(types: FileTypes, argument: Argument): boolean {
  const parameters = parametersReceiving(types, argument);
  return parameters.length > 0 && parameters.every(({ isReference }) => isReference);
}

/** The parameters that an argument is known to go to. */
export function parametersReceiving(types: FileTypes, argument: Argument): ParameterType[] {
  const call = callOfArgument(argument);
  return call ? parametersFor(types, types.reachOf(call), argument) : [];
}
