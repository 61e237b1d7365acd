/**
 * Follows the value through a call into PHP itself or into vendor/. That code is not read, and its
 * signature is trusted. But it can store the value, pass it to a callback or return it.
 */

import type { Argument, Expression } from '#syntax';
import {
  argumentListOf,
  type CallNode,
  type CallTarget,
  classesHeldBy,
  type ParameterType,
  type Signature,
  somePart,
  type Type,
} from '#types';
import { followAssignmentTo } from './assignments.ts';
import { checkStringConversion } from './members.ts';
import { followCallResult, followIntoCallbacks, followThroughCall } from './pass-through.ts';
import { type Swap, SwapRefused, type Use, withDepthChangedBy } from './swap.ts';

/**
 * These accept `mixed` or any array, but convert what they get to strings, so they need
 * `__toString()`.
 */
const CONVERTS_TO_STRING =
  /^(?:v?[sf]?printf|implode|join|strval|strtr|(?:str_i?|substr_|preg_)replace|fputcsv|file_put_contents|array_(?:unique|diff|intersect)(?:_assoc)?|array_(?:combine|fill_keys)|nat(?:case)?sort)$/;
/** These read properties or create variables in a way that cannot be followed. */
const READS_BY_DYNAMIC_NAME = ['array_column', 'extract', 'get_object_vars'];

/**
 * Which parameter of the callback receives the array's element. The others get a key or the carry.
 */
const ELEMENT_POSITIONS = new Map([
  ...['array_walk', 'array_filter', 'array_find', 'array_find_key', 'array_any', 'array_all'].map(
    (name) => [name, 0] as const,
  ),
  ['array_reduce', 1],
]);
/** These return keys, or what their callback returns, which is followed from its `return`. */
const RETURNS_NO_ELEMENT = /^array_(?:keys|key_first|key_last|search|find_key|reduce|map)$/;

interface PassedArgument {
  call: CallNode;
  argument: Argument;
  target: CallTarget;
  signature: Signature;
  parameter: ParameterType;
}

export function passToLibraryCode(swap: Swap, use: Use, passed: PassedArgument): void {
  const { call, target } = passed;
  if (target.kind === 'function' && target.place.origin === 'builtin') {
    passToBuiltinFunction(swap, use, passed);
    return;
  }
  const { place } =
    target.kind === 'method' ? (target.method?.writtenIn ?? target.receiver) : target;
  followThroughCall(swap, use, call, place.origin === 'builtin');
  if (call.kind === 'methodCall' && isStoredInReceiver(swap, use, call.object, passed))
    followAssignmentTo(swap, withDepthChangedBy(use, 1), call.object);
}

function passToBuiltinFunction(swap: Swap, use: Use, passed: PassedArgument): void {
  const { call, argument, signature, parameter } = passed;
  const { name } = passed.target;
  if (READS_BY_DYNAMIC_NAME.includes(name))
    throw new SwapRefused(`phplx cannot follow the value through ${name}()`, use);
  // If even the concrete class has no `__toString()`, the function cannot be converting this value.
  // It must be using another part of the array.
  if (CONVERTS_TO_STRING.test(name) && swap.concrete.methods.has('__toString') !== 'no')
    checkStringConversion(swap, use);
  const [first] = argumentListOf(call)?.items ?? [];
  const isArrayParameter = parameter.name === 'array' && use.value.depth > 0;
  // `array_map(null, $a, $b)` has no callback, and returns the elements themselves.
  const isZipped = name === 'array_map' && first?.value.kind === 'constantFetch';
  followIntoCallbacks(swap, use, call, isArrayParameter ? ELEMENT_POSITIONS.get(name) : undefined);
  if (!isArrayParameter || isZipped || !RETURNS_NO_ELEMENT.test(name))
    followCallResult(swap, use, call, true);
  // `array_push($all, $value)` and `array_splice($all, 0, 0, $values)` fill their first argument.
  if (first && first !== argument && signature.parameters[0]?.isReference)
    followAssignmentTo(
      swap,
      withDepthChangedBy(use, parameter.isVariadic || use.value.depth === 0 ? 1 : 0),
      first.value,
    );
}

/** Whether the receiver is a collection that stores the value, as in `$all->push($store)`. */
function isStoredInReceiver(
  swap: Swap,
  { file }: Use,
  receiver: Expression,
  { signature, parameter }: PassedArgument,
): boolean {
  const isClassTemplate = (type: Type) =>
    type.kind === 'template' && !signature.templates?.some(({ id }) => id === type.id);
  const held = classesHeldBy(swap.system, swap.analysis.typesOf(file).of(receiver));
  return (
    somePart(parameter.type, isClassTemplate) ||
    held.some(({ info, depth }) => depth > 0 && swap.replaced.includes(info))
  );
}
