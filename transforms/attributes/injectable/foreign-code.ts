/** PHP's and vendor/'s code is taken at its word, but it can keep the value, or hand it on. */
import { spellType } from '../../../src/symbols/summarize.ts';
import { isDiscarded } from '../../../src/syntax/discarded.ts';
import type { Argument, Expression, FunctionLike } from '../../../src/syntax/nodes.ts';
import { typeOfNative } from '../../../src/types/declared/doc-types.ts';
import { classesHeldBy } from '../../../src/types/held-classes.ts';
import { describeType } from '../../../src/types/model/describe.ts';
import { somePart } from '../../../src/types/model/traverse.ts';
import {
  isOpen,
  membersOf,
  type ParameterType,
  type Signature,
  type Type,
} from '../../../src/types/model/type.ts';
import {
  argumentListOf,
  type CallNode,
  type CallTarget,
  callableArgumentsOf,
} from '../../../src/types/reach.ts';
import { fitOf } from './fit.ts';
import { enterParameter } from './holders.ts';
import { useAsString } from './members.ts';
import { storeIn } from './stores.ts';
import { deeper, type Loosened, Obstacle, type Swap, type Use } from './swap.ts';

/** These take `mixed` or any array, and ask more of what they get. */
const MAKES_STRINGS =
  /^(?:v?[sf]?printf|implode|join|strval|strtr|(?:str_i?|substr_|preg_)replace|fputcsv|file_put_contents|array_(?:unique|diff|intersect)(?:_assoc)?|array_(?:combine|fill_keys)|nat(?:case)?sort)$/;
const READS_UNSEEN = ['array_column', 'extract', 'get_object_vars'];

interface Passing {
  call: CallNode;
  argument: Argument;
  target: CallTarget;
  signature: Signature;
  parameter: ParameterType;
}

export function passToForeignCode(swap: Swap, use: Use, passing: Passing): void {
  const { call, target } = passing;
  const { place } =
    target.kind === 'method' ? (target.method?.writtenIn ?? target.receiver) : target;
  const isBuiltin = place.origin === 'builtin';
  if (isBuiltin && target.kind === 'function') {
    if (READS_UNSEEN.includes(target.name))
      throw new Obstacle(`phplx cannot follow the value through ${target.name}()`, use);
    // Where the concrete class is no string either, the function gets another part of an array.
    if (MAKES_STRINGS.test(target.name) && swap.concrete.methods.has('__toString') !== 'no')
      useAsString(swap, use);
  }
  passThrough(swap, use, call, isBuiltin);
  const keeper = keeperOf(swap, use, passing, isBuiltin);
  if (keeper) storeIn(swap, deeper(use, 1), keeper);
}

/** The collection that takes the value in: `array_push($all, $value)`, `$all->push($value)`. */
function keeperOf(
  swap: Swap,
  { file }: Use,
  passing: Passing,
  isBuiltin: boolean,
): Expression | undefined {
  const { call, argument, signature } = passing;
  if (call.kind === 'methodCall') {
    const receiver = swap.analysis.typesOf(file).of(call.object);
    const isOfClass = (type: Type) =>
      type.kind === 'template' && !signature.templates?.some(({ id }) => id === type.id);
    const holdsSuch = classesHeldBy(swap.system, receiver).some(
      ({ info, depth }) => depth > 0 && swap.replaced.includes(info),
    );
    if (holdsSuch || somePart(passing.parameter.type, isOfClass)) return call.object;
  }
  const [first] = argumentListOf(call)?.items ?? [];
  const isChanged = isBuiltin && first !== argument && signature.parameters[0]?.isReference;
  return isChanged ? first?.value : undefined;
}

/** Follows the value into the call's callbacks, and out through its result. */
export function passThrough(swap: Swap, use: Use, call: CallNode, isTransparent: boolean): void {
  const { file, value } = use;
  const types = swap.analysis.typesOf(file);
  const node = callableArgumentsOf(types, call).find(
    (each) => types.of(each.value).kind !== 'null',
  );
  if (node)
    throw new Obstacle('the value goes to a callable that phplx does not follow', { file, node });
  for (const { value: callback } of argumentListOf(call)?.items ?? []) {
    if (callback.kind === 'closure' || callback.kind === 'arrowFunction')
      intoCallback(swap, use, callback);
  }
  const result = types.of(call);
  const held = classesHeldBy(swap.system, result).find(
    ({ info }) => info.isSubtypeOf(swap.injectable.name) === 'yes',
  );
  if (held) swap.follow(file, call, { ...value, depth: held.depth });
  else if (isTransparent && somePart(result, isOpen) && !isDiscarded(call))
    swap.follow(file, call, guessAt(result, value));
}

/** An array that a built-in function gives is taken to hold what went in. */
function guessAt(result: Type, value: Loosened): Loosened {
  return isArray(result) ? { ...value, depth: Math.max(value.depth, 1) } : elementOf(value);
}

/** A callback gets an element of a collection, unless it asks for an array. */
function intoCallback(swap: Swap, { file, value }: Use, callback: FunctionLike): void {
  const self = swap.analysis.typesOf(file).classAt(callback);
  for (const parameter of callback.parameters) {
    const declared = typeOfNative(spellType(parameter.type), self);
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
}

function elementOf(value: Loosened): Loosened {
  return { ...value, depth: Math.max(value.depth - 1, 0) };
}

function isArray(type: Type): boolean {
  return membersOf(type).some(({ kind }) => kind === 'array');
}
