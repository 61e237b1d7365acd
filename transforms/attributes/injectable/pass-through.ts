/** A call whose code is not read can hand the value to a callback, or give it back. */

import { nativeTypeText } from '#symbols';
import { isDiscarded, type Parameter } from '#syntax';
import {
  argumentListOf,
  type CallNode,
  callableArgumentsOf,
  classesHeldBy,
  describeType,
  isClosure,
  isMixedOrUnknown,
  isSupertypeOf,
  membersOf,
  somePart,
  type Type,
  typeOfNative,
} from '#types';
import { fitOf } from './compatibility.ts';
import { enterParameter } from './declarations.ts';
import { type Loosened, Obstacle, type Swap, type Use } from './swap.ts';

/** Follows the value into the call's callbacks, and out through its result. */
export function passThrough(swap: Swap, use: Use, call: CallNode, isTransparent: boolean): void {
  intoCallbacks(swap, use, call);
  outOfResult(swap, use, call, isTransparent);
}

export function intoCallbacks(swap: Swap, use: Use, call: CallNode, onlyPosition?: number): void {
  const { file } = use;
  const types = swap.analysis.typesOf(file);
  const node = callableArgumentsOf(types, call).find(
    (each) => types.of(each.value).kind !== 'null',
  );
  if (node)
    throw new Obstacle('the value goes to a callable that phplx does not follow', { file, node });
  for (const { value: callback } of argumentListOf(call)?.items ?? []) {
    if (!isClosure(callback)) continue;
    for (const [position, parameter] of callback.parameters.entries()) {
      if (position === (onlyPosition ?? position) || parameter.isVariadic)
        intoCallback(swap, use, parameter);
    }
  }
}

export function outOfResult(
  swap: Swap,
  { file, value }: Use,
  call: CallNode,
  isTransparent: boolean,
): void {
  const result = swap.analysis.typesOf(file).of(call);
  const held = classesHeldBy(swap.system, result).find(
    ({ info }) => info.isSubtypeOf(swap.injectable.name) === 'yes',
  );
  // Such as a `WeakReference<Disk>`, which holds it and cannot be iterated.
  const isWrapped =
    result.kind === 'object' &&
    result.arguments.some((type) => isSupertypeOf(swap.system, value.type, type) === 'yes');
  if (held || isWrapped) swap.follow(file, call, { ...value, depth: held?.depth ?? 1 });
  else if (isTransparent && somePart(result, isMixedOrUnknown) && !isDiscarded(call))
    swap.follow(file, call, guessAt(result, value));
}

/** An array that a built-in function gives is taken to hold what went in. */
function guessAt(result: Type, value: Loosened): Loosened {
  return isArray(result) ? { ...value, depth: Math.max(value.depth, 1) } : elementOf(value);
}

/** A callback gets an element of a collection, unless it asks for an array. */
function intoCallback(swap: Swap, { file, value }: Use, parameter: Parameter): void {
  const declared = typeOfNative(
    nativeTypeText(parameter.type),
    swap.analysis.typesOf(file).classAt(parameter),
  );
  const given = value.depth === 1 && isArray(declared) ? value : elementOf(value);
  const fit = fitOf(swap, declared, given);
  if (fit === 'open') enterParameter(swap, file, parameter, given, false);
  const takesObject = membersOf(declared).some(
    ({ kind }) => kind === 'object' || kind === 'intersection',
  );
  if (fit === 'swap' || (fit === 'no' && takesObject)) {
    const need = `${describeType(declared)} in $${parameter.name.text}`;
    throw new Obstacle(`the callback needs ${need}`, { file, node: parameter });
  }
}

function elementOf(value: Loosened): Loosened {
  return { ...value, depth: Math.max(value.depth - 1, 0) };
}

function isArray(type: Type): boolean {
  return membersOf(type).some(({ kind }) => kind === 'array');
}
