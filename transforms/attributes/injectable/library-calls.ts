/** PHP's and vendor/'s code is taken at its word, but it can keep the value, or hand it on. */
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
import { storeIn } from './assignments.ts';
import { useAsString } from './members.ts';
import { intoCallbacks, outOfResult, passThrough } from './pass-through.ts';
import { deeper, Obstacle, type Swap, type Use } from './swap.ts';

/** These take `mixed` or any array, and ask more of what they get. */
const MAKES_STRINGS =
  /^(?:v?[sf]?printf|implode|join|strval|strtr|(?:str_i?|substr_|preg_)replace|fputcsv|file_put_contents|array_(?:unique|diff|intersect)(?:_assoc)?|array_(?:combine|fill_keys)|nat(?:case)?sort)$/;
const READS_UNSEEN = ['array_column', 'extract', 'get_object_vars'];

/** Of an array that these get, a callback has an element only at this position. */
const ELEMENT_POSITIONS = new Map([
  ...['array_walk', 'array_filter', 'array_find', 'array_find_key', 'array_any', 'array_all'].map(
    (name) => [name, 0] as const,
  ),
  ['array_reduce', 1],
]);
/** Their result holds keys, or only what a callback returns, which is followed from there. */
const GIVES_NO_ELEMENT = /^array_(?:keys|key_first|key_last|search|find_key|reduce|map)$/;

interface Passing {
  call: CallNode;
  argument: Argument;
  target: CallTarget;
  signature: Signature;
  parameter: ParameterType;
}

export function passToForeignCode(swap: Swap, use: Use, passing: Passing): void {
  const { call, target } = passing;
  if (target.kind === 'function' && target.place.origin === 'builtin') {
    passToBuiltinFunction(swap, use, passing);
    return;
  }
  const { place } =
    target.kind === 'method' ? (target.method?.writtenIn ?? target.receiver) : target;
  passThrough(swap, use, call, place.origin === 'builtin');
  if (call.kind === 'methodCall' && isKeptBy(swap, use, call.object, passing))
    storeIn(swap, deeper(use, 1), call.object);
}

function passToBuiltinFunction(swap: Swap, use: Use, passing: Passing): void {
  const { call, argument, signature, parameter } = passing;
  const { name } = passing.target;
  if (READS_UNSEEN.includes(name))
    throw new Obstacle(`phplx cannot follow the value through ${name}()`, use);
  // Where the concrete class is no string either, the function gets another part of an array.
  if (MAKES_STRINGS.test(name) && swap.concrete.methods.has('__toString') !== 'no')
    useAsString(swap, use);
  const [first] = argumentListOf(call)?.items ?? [];
  const isTheArray = parameter.name === 'array' && use.value.depth > 0;
  const isZipped = name === 'array_map' && first?.value.kind === 'constantFetch';
  intoCallbacks(swap, use, call, isTheArray ? ELEMENT_POSITIONS.get(name) : undefined);
  if (!isTheArray || isZipped || !GIVES_NO_ELEMENT.test(name)) outOfResult(swap, use, call, true);
  // `array_push($all, $value)` and `array_splice($all, 0, 0, $values)` fill their first argument.
  if (first && first !== argument && signature.parameters[0]?.isReference)
    storeIn(swap, deeper(use, parameter.isVariadic || use.value.depth === 0 ? 1 : 0), first.value);
}

/** Whether the receiver is a collection that takes the value in, as with `$all->push($value)`. */
function isKeptBy(
  swap: Swap,
  { file }: Use,
  receiver: Expression,
  { signature, parameter }: Passing,
): boolean {
  const isOfClass = (type: Type) =>
    type.kind === 'template' && !signature.templates?.some(({ id }) => id === type.id);
  const held = classesHeldBy(swap.system, swap.analysis.typesOf(file).of(receiver));
  return (
    somePart(parameter.type, isOfClass) ||
    held.some(({ info, depth }) => depth > 0 && swap.replaced.includes(info))
  );
}
