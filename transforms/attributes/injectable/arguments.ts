/** Whether the arguments of `$store->get($key)` still fit when `Store::get()` is the signature. */

import type { ArgumentList } from '#syntax';
import {
  describeType,
  isMixedOrUnknown,
  isSameType,
  isSupertypeOf,
  parameterFor,
  type Signature,
} from '#types';
import type { Swap, Use } from './swap.ts';

/** The words that follow the method's name in a refusal, or undefined if the call fits. */
export function argumentProblem(
  swap: Swap,
  { file }: Use,
  list: ArgumentList,
  signature: Signature,
  oldSignature: Signature | undefined,
): string | undefined {
  const types = swap.analysis.typesOf(file);
  const boundParameters = list.items.map((argument, position) =>
    parameterFor(signature.parameters, argument, position),
  );
  const hasUnknownArguments =
    list.isFirstClassCallable || list.items.some(({ isSpread }) => isSpread);
  if (hasUnknownArguments)
    return oldSignature && haveSameParameters(signature, oldSignature)
      ? undefined
      : 'takes other arguments';
  for (const [position, argument] of list.items.entries()) {
    const parameter = boundParameters[position];
    if (!parameter)
      return `takes no argument ${argument.name ? `"${argument.name.text}"` : position + 1}`;
    const oldParameter = parameterFor(oldSignature?.parameters ?? [], argument, position);
    const acceptsAsMuch =
      isMixedOrUnknown(parameter.type) ||
      (oldParameter && isSameType(oldParameter.type, parameter.type));
    if (
      !acceptsAsMuch &&
      isSupertypeOf(swap.system, parameter.type, types.of(argument.value)) !== 'yes'
    ) {
      return `needs ${describeType(parameter.type)} in $${parameter.name}`;
    }
  }
  const missing = signature.parameters.find(
    (parameter) => !parameter.isOptional && !boundParameters.includes(parameter),
  );
  return missing && `needs $${missing.name}`;
}

function haveSameParameters(first: Signature, second: Signature): boolean {
  const describe = ({ parameters }: Signature) =>
    JSON.stringify(
      parameters.map(({ name, type, isOptional }) => [name, describeType(type), isOptional]),
    );
  return describe(first) === describe(second);
}
