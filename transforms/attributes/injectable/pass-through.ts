/**
 * A call whose code is not read, such as `array_filter($stores, fn ($store) => …)`, can pass the
 * value to a callback or return it.
 */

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
import { compatibilityOf } from './compatibility.ts';
import { followIntoParameter } from './declarations.ts';
import { type Swap, SwapRefused, type Use, type WidenedValue } from './swap.ts';

/**
 * Follows the value into the call's callbacks, and out through its result. With
 * `mayReturnArgument`, a result of type `mixed` is assumed to hold the value.
 */
export function followThroughCall(
  swap: Swap,
  use: Use,
  call: CallNode,
  mayReturnArgument: boolean,
): void {
  followIntoCallbacks(swap, use, call);
  followCallResult(swap, use, call, mayReturnArgument);
}

/** Any parameter of a closure may receive the value, unless `onlyPosition` says which does. */
export function followIntoCallbacks(
  swap: Swap,
  use: Use,
  call: CallNode,
  onlyPosition?: number,
): void {
  const { file } = use;
  const types = swap.analysis.typesOf(file);
  const node = callableArgumentsOf(types, call).find(
    (each) => types.of(each.value).kind !== 'null',
  );
  if (node)
    throw new SwapRefused('the value goes to a callable that phplx does not follow', {
      file,
      node,
    });
  for (const { value: callback } of argumentListOf(call)?.items ?? []) {
    if (!isClosure(callback)) continue;
    for (const [position, parameter] of callback.parameters.entries()) {
      if (position === (onlyPosition ?? position) || parameter.isVariadic)
        followIntoCallbackParameter(swap, use, parameter);
    }
  }
}

export function followCallResult(
  swap: Swap,
  { file, value }: Use,
  call: CallNode,
  mayReturnArgument: boolean,
): void {
  const result = swap.analysis.typesOf(file).of(call);
  const held = classesHeldBy(swap.system, result).find(
    ({ info }) => info.isSubtypeOf(swap.injectable.name) === 'yes',
  );
  // A generic object such as `WeakReference<Store>` holds the value, though it cannot be iterated.
  const isWrapped =
    result.kind === 'object' &&
    result.arguments.some((type) => isSupertypeOf(swap.system, value.type, type) === 'yes');
  if (held || isWrapped) swap.follow(file, call, { ...value, depth: held?.depth ?? 1 });
  else if (mayReturnArgument && somePart(result, isMixedOrUnknown) && !isDiscarded(call))
    swap.follow(file, call, guessResult(result, value));
}

/** A returned array is assumed to hold the value, and any other result to be an element of it. */
function guessResult(result: Type, value: WidenedValue): WidenedValue {
  return isArray(result) ? { ...value, depth: Math.max(value.depth, 1) } : elementOf(value);
}

/**
 * Assumes that the parameter receives one element of the collection, unless its type is `array`.
 */
function followIntoCallbackParameter(swap: Swap, { file, value }: Use, parameter: Parameter): void {
  const declared = typeOfNative(
    nativeTypeText(parameter.type),
    swap.analysis.typesOf(file).classAt(parameter),
  );
  const given = value.depth === 1 && isArray(declared) ? value : elementOf(value);
  const compatibility = compatibilityOf(swap, declared, given);
  if (compatibility === 'untyped') followIntoParameter(swap, file, parameter, given, false);
  const takesObject = membersOf(declared).some(
    ({ kind }) => kind === 'object' || kind === 'intersection',
  );
  if (compatibility === 'needs swap' || (compatibility === 'rejects' && takesObject)) {
    const need = `${describeType(declared)} in $${parameter.name.text}`;
    throw new SwapRefused(`the callback needs ${need}`, { file, node: parameter });
  }
}

function elementOf(value: WidenedValue): WidenedValue {
  return { ...value, depth: Math.max(value.depth - 1, 0) };
}

function isArray(type: Type): boolean {
  return membersOf(type).some(({ kind }) => kind === 'array');
}
