/** How a constructor takes less than its model. Each difference follows its name in a message. */
import type { MethodInfo, ParameterSummary } from '#symbols';
import { describeType, membersOf, NULL, type TypeSystem, typeOfNative, union } from '#types';
import { isMisfit } from '../lookup/incompatible-type.ts';

export function differenceInCount(
  own: MethodInfo,
  expected: ParameterSummary[],
): string | undefined {
  const requiredCount = expected.findLastIndex(isRequired) + 1;
  const extra = own.summary.parameters.slice(requiredCount).find(isRequired);
  if (extra) return `requires $${extra.name}`;
  const dropped = expected
    .slice(0, requiredCount)
    .find((_, position) => !parameterAt(own, position));
  return dropped && `does not take $${dropped.name}`;
}

export function differenceInTypes(
  system: TypeSystem,
  own: MethodInfo,
  model: MethodInfo,
): string | undefined {
  for (const [position, expected] of model.summary.parameters.entries()) {
    const parameter = parameterAt(own, position);
    if (!parameter) continue;
    const native = typeOfNative(parameter.type, own.owner);
    const accepted = parameter.default?.kind === 'null' ? union(native, NULL) : native;
    const refused = membersOf(typeOfNative(expected.type, model.owner)).find((member) =>
      isMisfit(system, accepted, member),
    );
    if (refused) return `does not take ${describeType(refused)} for $${parameter.name}`;
  }
  return undefined;
}

export function differenceInNames(own: MethodInfo, model: MethodInfo): string | undefined {
  for (const [position, { name }] of model.summary.parameters.entries()) {
    const parameter = own.summary.parameters[position];
    if (parameter && !parameter.isVariadic && parameter.name !== name)
      return `renames $${name} to $${parameter.name}`;
  }
  return undefined;
}

function isRequired(parameter: ParameterSummary | undefined): boolean {
  return parameter !== undefined && parameter.default === null && !parameter.isVariadic;
}

function parameterAt({ summary: { parameters } }: MethodInfo, position: number) {
  return parameters[position] ?? parameters.find(({ isVariadic }) => isVariadic);
}
