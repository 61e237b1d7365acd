import { defineRule } from '#analysis';
import { isConstructor } from '#syntax';
import { firstClassWithTag, hasTag, writtenTagName } from '#types';
import {
  differenceInCount,
  differenceInNames,
  differenceInTypes,
} from './constructors/parameter-differences.ts';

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
      const promise = info && own && firstClassWithTag(info.ancestors, 'consistent-constructor');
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
        `${holder} is ${writtenTagName(tag)}, but ${own} ${difference}.`,
      );
    },
  }),
});
