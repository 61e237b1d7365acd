/** The value as an argument. */
import { locateFunction } from '#symbols';
import type { Argument, ArgumentList } from '#syntax';
import {
  type CallNode,
  type CallTarget,
  callOfArgument,
  describeType,
  parameterFor,
  type Signature,
  signatureOfTarget,
} from '#types';
import { fitOf } from './compatibility.ts';
import { enterParameter, intoParameter } from './declarations.ts';
import { passToForeignCode } from './library-calls.ts';
import { withUnboundOverrides } from './overrides.ts';
import { deeper, Obstacle, type Swap, type Use } from './swap.ts';

export function useAsArgument(swap: Swap, use: Use, argument: Argument): void {
  const call = callOfArgument(argument);
  const reach = call && swap.analysis.typesOf(use.file).reachOf(call);
  const passed = deeper(use, argument.isSpread ? -1 : 0);
  if (call && isTakenByClosure(swap, passed, call, argument)) return;
  if (!call || !reach?.isComplete)
    throw new Obstacle('the value is passed to something that phplx does not know', use);
  for (const target of reach.targets.flatMap((each) => withUnboundOverrides(swap, each)))
    passTo(swap, passed, call, argument, target);
}

/** A closure in a variable is no symbol, but its type has its signature. */
function isTakenByClosure(swap: Swap, use: Use, call: CallNode, argument: Argument): boolean {
  if (call.kind !== 'call' || call.callee.kind === 'name') return false;
  const callee = swap.analysis.typesOf(use.file).of(call.callee);
  const parameter = parameterOf('signature' in callee ? callee.signature : undefined, argument);
  return parameter !== undefined && fitOf(swap, parameter.type, use.value) === 'holds';
}

function passTo(
  swap: Swap,
  use: Use,
  call: CallNode,
  argument: Argument,
  target: CallTarget,
): void {
  const { value } = use;
  const signature = signatureOfTarget(swap.system, target);
  const method = target.kind === 'method' ? target.method : undefined;
  const callee = method ?? `${target.name}()`;
  const parameter = parameterOf(signature, argument);
  if (!signature || !parameter || value.depth < 0)
    throw new Obstacle(`phplx cannot tell which parameter of ${callee} takes the value`, use);
  const fit = fitOf(swap, parameter.type, value);
  if (fit === 'holds') return;
  const position = signature.parameters.indexOf(parameter);
  if (method?.writtenIn.place.origin === 'project') {
    intoParameter(swap, method, position, value, use);
    return;
  }
  if (fit !== 'open')
    throw new Obstacle(
      `${callee} needs ${describeType(parameter.type)} in $${parameter.name}`,
      use,
    );
  const isOwnFunction = target.kind === 'function' && target.place.origin === 'project';
  const located = isOwnFunction ? locateFunction(swap.analysis.sources, target) : undefined;
  const own = located?.node.parameters[position];
  if (located && own) enterParameter(swap, located.file, own, value, false);
  else passToForeignCode(swap, use, { call, argument, target, signature, parameter });
}

function parameterOf(signature: Signature | undefined, argument: Argument) {
  const position = (argument.parent as ArgumentList).items.indexOf(argument);
  return parameterFor(signature?.parameters ?? [], argument, position);
}
