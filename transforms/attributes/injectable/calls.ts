/** Follows the value into a call that takes it as an argument, as in `save($store)`. */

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
import { compatibilityOf } from './compatibility.ts';
import { followIntoMethod, followIntoParameter } from './declarations.ts';
import { passToLibraryCode } from './library-calls.ts';
import { withUncheckedOverrides } from './overrides.ts';
import { type Swap, SwapRefused, type Use, withDepthChangedBy } from './swap.ts';

export function checkArgument(swap: Swap, use: Use, argument: Argument): void {
  const call = callOfArgument(argument);
  const reach = call && swap.analysis.typesOf(use.file).reachOf(call);
  const passed = withDepthChangedBy(use, argument.isSpread ? -1 : 0);
  if (call && isAcceptedByClosure(swap, passed, call, argument)) return;
  if (!call || !reach?.isComplete)
    throw new SwapRefused('the value is passed to something that phplx does not know', use);
  for (const target of reach.targets.flatMap((each) => withUncheckedOverrides(swap, each)))
    passTo(swap, passed, call, argument, target);
}

/**
 * For `$callback($store)`. There is no declaration to follow the value into, but the type of
 * `$callback` may have a signature that accepts it.
 */
function isAcceptedByClosure(swap: Swap, use: Use, call: CallNode, argument: Argument): boolean {
  if (call.kind !== 'call' || call.callee.kind === 'name') return false;
  const callee = swap.analysis.typesOf(use.file).of(call.callee);
  const parameter = parameterOf('signature' in callee ? callee.signature : undefined, argument);
  return parameter !== undefined && compatibilityOf(swap, parameter.type, use.value) === 'accepts';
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
    throw new SwapRefused(`phplx cannot tell which parameter of ${callee} takes the value`, use);
  const compatibility = compatibilityOf(swap, parameter.type, value);
  if (compatibility === 'accepts') return;
  const position = signature.parameters.indexOf(parameter);
  if (method?.writtenIn.place.origin === 'project') {
    followIntoMethod(swap, method, position, value, use);
    return;
  }
  if (compatibility !== 'untyped')
    throw new SwapRefused(
      `${callee} needs ${describeType(parameter.type)} in $${parameter.name}`,
      use,
    );
  const isProjectFunction = target.kind === 'function' && target.place.origin === 'project';
  const located = isProjectFunction ? locateFunction(swap.analysis.sources, target) : undefined;
  const parameterNode = located?.node.parameters[position];
  if (located && parameterNode)
    followIntoParameter(swap, located.file, parameterNode, value, false);
  else passToLibraryCode(swap, use, { call, argument, target, signature, parameter });
}

function parameterOf(signature: Signature | undefined, argument: Argument) {
  const position = (argument.parent as ArgumentList).items.indexOf(argument);
  return parameterFor(signature?.parameters ?? [], argument, position);
}
