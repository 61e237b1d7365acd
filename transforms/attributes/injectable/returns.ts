/** Follows the value out of `return $store;` to each call of that function. */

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
import { compatibilityOf } from './compatibility.ts';
import { requireAllReadable } from './declarations.ts';
import { followThroughCall } from './pass-through.ts';
import { type Swap, SwapRefused, type Use } from './swap.ts';

/** PHP calls these implicitly, as for `$object[$key]`, so a search cannot find their callers. */
const CALLED_BY_PHP = /^(?:__get|__call|__callStatic|__invoke|offsetGet|current|getIterator)$/i;

/**
 * `owner` is the function that returns the value. A generator returns a collection of what it
 * yields.
 */
export function checkReturn(swap: Swap, use: Use, owner: FunctionLike | undefined): void {
  const { analysis, system } = swap;
  if (!owner || owner.kind === 'hook')
    throw new SwapRefused('the value is returned to code that phplx does not follow', use);
  const method = owner.kind === 'method' ? analysis.symbols.methodOf(owner, use.file) : undefined;
  const found =
    owner.kind === 'function' ? analysis.symbols.findFunction(owner.fullName) : undefined;
  const signature = method
    ? signatureOfMethod(system, method)
    : found && signatureOfFunction(system, found.summary);
  const declared =
    signature?.returnType ??
    typeOfNative(nativeTypeText(owner.returnType), analysis.typesOf(use.file).classAt(owner));
  const compatibility = compatibilityOf(swap, declared, use.value);
  if (compatibility === 'accepts') return;
  if (compatibility !== 'untyped')
    throw new SwapRefused(`${method ?? 'the function'} returns ${describeType(declared)}`, use);
  if (method && CALLED_BY_PHP.test(method.name))
    throw new SwapRefused(`${method} returns the value to code that phplx does not follow`, use);
  const called = method ?? found;
  if (called) followCalls(swap, use, called);
  else followClosureResult(swap, use, owner);
}

function followCalls(swap: Swap, { value }: Use, called: MethodInfo | FunctionInfo): void {
  const [callable] = requireAllReadable(callablesNaming(swap.analysis, called));
  if (callable)
    throw new SwapRefused(
      `${called.name}() returns the value, and is named as a callable`,
      callable,
    );
  for (const { file, node } of requireAllReadable(callsOf(swap.analysis, called)))
    swap.follow(file, node, value);
}

/**
 * A closure's result is followed only if the closure is called on the spot, or is passed to a
 * built-in function such as `array_map()`.
 */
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
    throw new SwapRefused(
      'the value is returned from a closure, to code that phplx does not follow',
      use,
    );
  followThroughCall(swap, use, call, true);
}
