/** The value as the result of a function. */

import { type FunctionInfo, type MethodInfo, nativeTypeText } from '#symbols';
import { callTakingArgument, type FunctionLike } from '#syntax';
import {
  callablesNaming,
  callsOf,
  describeType,
  signatureOfFunction,
  signatureOfMethod,
  typeOfNative,
} from '#types';
import { fitOf } from './compatibility.ts';
import { placesOf } from './declarations.ts';
import { passThrough } from './pass-through.ts';
import { Obstacle, type Swap, type Use } from './swap.ts';

/** PHP calls these where no call is written, and hands their result to the code there. */
const CALLED_BY_PHP = /^(?:__get|__call|__callStatic|__invoke|offsetGet|current|getIterator)$/i;

/** For `yield`, the value comes as a collection. */
export function useAsResult(swap: Swap, use: Use, owner: FunctionLike | undefined): void {
  const { analysis, system } = swap;
  if (!owner || owner.kind === 'hook')
    throw new Obstacle('the value is returned to code that phplx does not follow', use);
  const method = owner.kind === 'method' ? analysis.symbols.methodOf(owner, use.file) : undefined;
  const found =
    owner.kind === 'function' ? analysis.symbols.findFunction(owner.fullName) : undefined;
  const signature = method
    ? signatureOfMethod(system, method)
    : found && signatureOfFunction(system, found.summary);
  const declared =
    signature?.returnType ??
    typeOfNative(nativeTypeText(owner.returnType), analysis.typesOf(use.file).classAt(owner));
  const fit = fitOf(swap, declared, use.value);
  if (fit === 'holds') return;
  if (fit !== 'open')
    throw new Obstacle(`${method ?? 'the function'} returns ${describeType(declared)}`, use);
  if (method && CALLED_BY_PHP.test(method.name))
    throw new Obstacle(`${method} returns the value to code that phplx does not follow`, use);
  const called = method ?? found;
  if (called) followCalls(swap, use, called);
  else followClosureResult(swap, use, owner);
}

function followCalls(swap: Swap, { value }: Use, called: MethodInfo | FunctionInfo): void {
  const [callable] = placesOf(callablesNaming(swap.analysis, called));
  if (callable)
    throw new Obstacle(`${called.name}() returns the value, and is named as a callable`, callable);
  for (const { file, node } of placesOf(callsOf(swap.analysis, called)))
    swap.follow(file, node, value);
}

/** What a callback gives comes out of the call that takes it, as with `array_map`. */
function followClosureResult(swap: Swap, use: Use, closure: FunctionLike): void {
  const { parent } = closure;
  if (parent?.kind === 'call') {
    swap.follow(use.file, parent, use.value);
    return;
  }
  const call = callTakingArgument(closure);
  const [target] =
    call?.kind === 'call' ? swap.analysis.typesOf(use.file).reachOf(call).targets : [];
  if (call?.kind !== 'call' || target?.kind !== 'function' || target.place.origin !== 'builtin')
    throw new Obstacle(
      'the value is returned from a closure, to code that phplx does not follow',
      use,
    );
  passThrough(swap, use, call, true);
}
