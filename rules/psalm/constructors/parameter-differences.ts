/**
 * How a subclass's constructor accepts less than its parent's. Each function returns the end of a
 * message, such as "requires $mailer", or undefined if there is no difference.
 */

import type { MethodInfo, ParameterSummary } from '#symbols';
import { describeType, membersOf, NULL, type TypeSystem, typeOfNative, union } from '#types';
import { isIncompatibleType } from '../lookup/incompatible-type.ts';

export function differenceInCount(
  constructorMethod: MethodInfo,
  expected: ParameterSummary[],
): string | undefined {
  const requiredCount = expected.findLastIndex(isRequired) + 1;
  const extra = constructorMethod.summary.parameters.slice(requiredCount).find(isRequired);
  if (extra) return `requires $${extra.name}`;
  const dropped = expected
    .slice(0, requiredCount)
    .find((_, position) => !parameterAt(constructorMethod, position));
  return dropped && `does not take $${dropped.name}`;
}

export function differenceInTypes(
  system: TypeSystem,
  constructorMethod: MethodInfo,
  parentConstructor: MethodInfo,
): string | undefined {
  for (const [position, expected] of parentConstructor.summary.parameters.entries()) {
    const parameter = parameterAt(constructorMethod, position);
    if (!parameter) continue;
    const native = typeOfNative(parameter.type, constructorMethod.owner);
    const accepted = parameter.default?.kind === 'null' ? union(native, NULL) : native;
    const rejected = membersOf(typeOfNative(expected.type, parentConstructor.owner)).find(
      (member) => isIncompatibleType(system, accepted, member),
    );
    if (rejected) return `does not take ${describeType(rejected)} for $${parameter.name}`;
  }
  return undefined;
}

export function differenceInNames(
  constructorMethod: MethodInfo,
  parentConstructor: MethodInfo,
): string | undefined {
  for (const [position, { name }] of parentConstructor.summary.parameters.entries()) {
    const parameter = constructorMethod.summary.parameters[position];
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
