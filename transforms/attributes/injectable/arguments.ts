/** Whether a call still fits once its method has the signature of the injectable type. */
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

export function argumentProblem(
  swap: Swap,
  { file }: Use,
  list: ArgumentList,
  signature: Signature,
  old: Signature | undefined,
): string | undefined {
  const types = swap.analysis.typesOf(file);
  const given = list.items.map((argument, position) =>
    parameterFor(signature.parameters, argument, position),
  );
  const isOpaque = list.isFirstClassCallable || list.items.some(({ isSpread }) => isSpread);
  if (isOpaque) return old && takesTheSame(signature, old) ? undefined : 'takes other arguments';
  for (const [position, argument] of list.items.entries()) {
    const parameter = given[position];
    if (!parameter)
      return `takes no argument ${argument.name ? `"${argument.name.text}"` : position + 1}`;
    const before = parameterFor(old?.parameters ?? [], argument, position);
    const isAsWide =
      isMixedOrUnknown(parameter.type) || (before && isSameType(before.type, parameter.type));
    if (
      !isAsWide &&
      isSupertypeOf(swap.system, parameter.type, types.of(argument.value)) !== 'yes'
    ) {
      return `needs ${describeType(parameter.type)} in $${parameter.name}`;
    }
  }
  const missing = signature.parameters.find(
    (parameter) => !parameter.isOptional && !given.includes(parameter),
  );
  return missing && `needs $${missing.name}`;
}

function takesTheSame(first: Signature, second: Signature): boolean {
  const spell = ({ parameters }: Signature) =>
    JSON.stringify(
      parameters.map(({ name, type, isOptional }) => [name, describeType(type), isOptional]),
    );
  return spell(first) === spell(second);
}
