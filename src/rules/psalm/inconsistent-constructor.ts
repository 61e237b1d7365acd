import type { MethodInfo } from '../../symbols/member.ts';
import type { ParameterSummary } from '../../symbols/summary.ts';
import { isConstructor } from '../../syntax/queries.ts';
import { typeOfNative } from '../../types/declared/doc-types.ts';
import { describeType } from '../../types/model/describe.ts';
import { membersOf, NULL } from '../../types/model/type.ts';
import { union } from '../../types/model/union.ts';
import type { TypeSystem } from '../../types/type-system.ts';
import { defineRule } from '../rule.ts';
import { isMisfit } from './lookup/misfit.ts';
import { findTagged, hasTag, spell } from './lookup/tags.ts';

export const inconsistentConstructor = defineRule({
  id: 'psalm/inconsistent-constructor',
  summary: 'A constructor does not take what a `@psalm-consistent-constructor` parent does.',
  explanation: `The tag makes \`new static(…)\` safe, so each subclass must accept the same arguments:
    it may require no more, drop none that are required, and refuse no type. Under Psalm's spelling
    of the tag it keeps their names too, unless the parent has \`@no-named-arguments\`.`,
  knownAs: [
    ...['ConstructorSignatureMismatch', 'MethodSignatureMismatch', 'ParamNameMismatch'],
    ...['parameter.notOptional', 'parameter.missing', 'method.childParameterType'],
  ],
  check: ({ file, symbols, types, report }) => ({
    class(node) {
      const info = node.extends && symbols.classOf(node, file);
      const own = info?.methods.own('__construct');
      const promise = info && own && findTagged(info.ancestors, 'consistent-constructor');
      if (!promise || promise.holder.isInterface) return;
      const { holder, tag } = promise;
      if (holder.methods.has('__construct') === 'unknown') return;
      const model = holder.methods.find('__construct');
      const isNameFree = [holder, model].some(
        (each) => each && hasTag(each.summary, 'no-named-arguments'),
      );
      const difference =
        differenceInCount(own, model?.summary.parameters ?? []) ??
        (model && differenceInTypes(types.system, own, model)) ??
        (model && tag.prefix === 'psalm' && !isNameFree
          ? differenceInNames(own, model)
          : undefined);
      if (!difference) return;
      const written = node.members.filter((each) => each.kind === 'method').find(isConstructor);
      report(
        written?.name ?? node.name ?? node,
        `${holder} is ${spell(tag)}, but ${own} ${difference}.`,
      );
    },
  }),
});

function isRequired(parameter: ParameterSummary | undefined): boolean {
  return parameter !== undefined && parameter.default === null && !parameter.isVariadic;
}

function parameterAt({ summary: { parameters } }: MethodInfo, position: number) {
  return parameters[position] ?? parameters.find(({ isVariadic }) => isVariadic);
}

function differenceInCount(own: MethodInfo, expected: ParameterSummary[]): string | undefined {
  const requiredCount = expected.findLastIndex(isRequired) + 1;
  const extra = own.summary.parameters.slice(requiredCount).find(isRequired);
  if (extra) return `requires $${extra.name}`;
  const dropped = expected
    .slice(0, requiredCount)
    .find((_, position) => !parameterAt(own, position));
  return dropped && `does not take $${dropped.name}`;
}

function differenceInTypes(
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

function differenceInNames(own: MethodInfo, model: MethodInfo): string | undefined {
  for (const [position, { name }] of model.summary.parameters.entries()) {
    const parameter = own.summary.parameters[position];
    if (parameter && !parameter.isVariadic && parameter.name !== name)
      return `renames $${name} to $${parameter.name}`;
  }
  return undefined;
}
