/** The value as an argument, and as the result of a function. */
import { locateFunction } from '../../../src/symbols/locate.ts';
import { spellType } from '../../../src/symbols/summarize.ts';
import { isDiscarded } from '../../../src/syntax/discarded.ts';
import type { Argument, ArgumentList, FunctionLike, Node } from '../../../src/syntax/nodes.ts';
import { parameterFor } from '../../../src/types/arguments.ts';
import { typeOfNative } from '../../../src/types/declared/doc-types.ts';
import { signatureOfFunction, signatureOfMethod } from '../../../src/types/declared/signatures.ts';
import { classesHeldBy } from '../../../src/types/held-classes.ts';
import { describeType } from '../../../src/types/model/describe.ts';
import { somePart } from '../../../src/types/model/traverse.ts';
import { isOpen, membersOf, type Signature, type Type } from '../../../src/types/model/type.ts';
import {
  argumentListOf,
  type CallNode,
  type CallTarget,
  callableArgumentsOf,
} from '../../../src/types/reach.ts';
import { callsOf } from '../../../src/types/references.ts';
import { fitOf } from './fit.ts';
import { enterParameter, followAll, intoParameter } from './holders.ts';
import { storeIn } from './stores.ts';
import { deeper, type Loosened, Obstacle, type Swap, type Use } from './swap.ts';

export function useAsArgument(swap: Swap, use: Use, argument: Argument): void {
  const list = argument.parent as ArgumentList;
  const call = (list.parent?.kind === 'class' ? list.parent.parent : list.parent) as Node;
  const isCall =
    call.kind === 'call' ||
    call.kind === 'methodCall' ||
    call.kind === 'staticCall' ||
    call.kind === 'new';
  const reach = isCall ? swap.analysis.typesOf(use.file).reachOf(call) : undefined;
  if (!isCall || !reach?.isComplete)
    throw new Obstacle('the value is passed to something that phplx does not know', use);
  for (const target of reach.targets)
    passTo(swap, deeper(use, argument.isSpread ? -1 : 0), call, argument, target);
}

function passTo(
  swap: Swap,
  use: Use,
  call: CallNode,
  argument: Argument,
  target: CallTarget,
): void {
  const { value } = use;
  const signature = signatureOf(swap, target);
  const callee =
    target.kind === 'method' ? `${target.method ?? `${target.name}()`}` : `${target.name}()`;
  const parameter =
    signature &&
    parameterFor(
      signature.parameters,
      argument,
      (argument.parent as ArgumentList).items.indexOf(argument),
    );
  if (!parameter || value.depth < 0)
    throw new Obstacle(`phplx cannot tell which parameter of ${callee} takes the value`, use);
  const fit = fitOf(swap, parameter.type, value);
  if (fit === 'holds') return;
  const position = signature.parameters.indexOf(parameter);
  const { place } =
    target.kind === 'method' ? (target.method?.writtenIn ?? target.receiver) : target;
  if (target.kind === 'method' && target.method && place.origin === 'project') {
    intoParameter(swap, target.method, position, value, use);
    return;
  }
  if (fit !== 'open')
    throw new Obstacle(
      `${callee} needs ${describeType(parameter.type)} in $${parameter.name}`,
      use,
    );
  const located =
    target.kind === 'function' && place.origin === 'project'
      ? locateFunction(swap.analysis.sources, target)
      : undefined;
  const own = located?.node.parameters[position];
  if (located && own) enterParameter(swap, located.file, own, value, false);
  else passThrough(swap, use, call, place.origin === 'builtin');
  const [first] = argumentListOf(call)?.items ?? [];
  // `array_push($all, $value)` and its kin put the value into their first argument.
  if (
    place.origin === 'builtin' &&
    first &&
    first !== argument &&
    signature.parameters[0]?.isReference
  ) {
    storeIn(swap, deeper(use, 1), first.value);
  }
}

function signatureOf({ system }: Swap, target: CallTarget): Signature | undefined {
  if (target.kind === 'function') return signatureOfFunction(system, target.summary);
  return target.method && signatureOfMethod(system, target.method);
}

/** Other people's code is taken at its word, but it can hand the value to a callback, or back. */
export function passThrough(swap: Swap, use: Use, call: CallNode, isTransparent: boolean): void {
  const { file, value } = use;
  const types = swap.analysis.typesOf(file);
  const [callable] = callableArgumentsOf(types, call).filter(
    (argument) => types.of(argument.value).kind !== 'null',
  );
  if (callable)
    throw new Obstacle('the value goes to a callable that phplx does not follow', {
      file,
      node: callable,
    });
  const element = { ...value, depth: Math.max(value.depth - 1, 0) };
  for (const { value: callback } of argumentListOf(call)?.items ?? []) {
    if (callback.kind === 'closure' || callback.kind === 'arrowFunction')
      intoCallback(swap, use, callback, element);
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
  return {
    ...value,
    depth: membersOf(result).some(({ kind }) => kind === 'array')
      ? Math.max(value.depth, 1)
      : Math.max(value.depth - 1, 0),
  };
}

function intoCallback(swap: Swap, { file }: Use, callback: FunctionLike, value: Loosened): void {
  for (const parameter of callback.parameters) {
    const declared = typeOfNative(
      spellType(parameter.type),
      swap.analysis.typesOf(file).classAt(callback),
    );
    const fit = fitOf(swap, declared, value);
    if (fit === 'open') enterParameter(swap, file, parameter, value, false);
    const takesObject = membersOf(declared).some(
      ({ kind }) => kind === 'object' || kind === 'intersection',
    );
    if (fit === 'swap' || (fit === 'no' && takesObject)) {
      throw new Obstacle(
        `the callback needs ${describeType(declared)} in $${parameter.name.text}`,
        { file, node: parameter },
      );
    }
  }
}

/** For `yield`, the value comes as a collection. */
export function useAsResult(swap: Swap, use: Use, owner: FunctionLike | undefined): void {
  const { file, value } = use;
  const { analysis } = swap;
  if (!owner || owner.kind === 'hook')
    throw new Obstacle('the value is returned to code that phplx does not follow', use);
  const method = owner.kind === 'method' ? analysis.symbols.methodOf(owner, file) : undefined;
  const found =
    owner.kind === 'function' ? analysis.symbols.findFunction(owner.fullName) : undefined;
  const signature = method
    ? signatureOfMethod(swap.system, method)
    : found && signatureOfFunction(swap.system, found.summary);
  const declared =
    signature?.returnType ??
    typeOfNative(spellType(owner.returnType), analysis.typesOf(file).classAt(owner));
  const fit = fitOf(swap, declared, value);
  if (fit === 'holds') return;
  if (fit !== 'open')
    throw new Obstacle(`${method ?? 'the function'} returns ${describeType(declared)}`, use);
  const called = method ?? found;
  if (called) followAll(swap, callsOf(analysis, called), value);
  else followClosureResult(swap, use, owner);
}

/** What a callback gives comes out of the call that takes it, as with `array_map`. */
function followClosureResult(swap: Swap, use: Use, closure: FunctionLike): void {
  const { parent } = closure;
  const call =
    parent?.kind === 'argument'
      ? parent.parent?.parent
      : parent?.kind === 'call'
        ? parent
        : undefined;
  const types = swap.analysis.typesOf(use.file);
  const isBuiltin =
    call?.kind === 'call' &&
    types
      .reachOf(call)
      .targets.some((target) => 'place' in target && target.place.origin === 'builtin');
  if (call?.kind === 'call' && call.callee === closure) swap.follow(use.file, call, use.value);
  else if (isBuiltin) passThrough(swap, use, call, false);
  else
    throw new Obstacle(
      'the value is returned from a closure, to code that phplx does not follow',
      use,
    );
}
