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
  explanation: `The tag promises that \`new static(…)\` works in every subclass. So a subclass's
    constructor may not require more arguments, drop a required parameter or reject a type that
    the parent's accepts. With \`@psalm-consistent-constructor\`, but not PHPStan's spelling, it
    must also keep the parameters' names, unless the parent has \`@no-named-arguments\`.`,
  knownAs: [
    ...['ConstructorSignatureMismatch', 'MethodSignatureMismatch', 'ParamNameMismatch'],
    ...['parameter.notOptional', 'parameter.missing', 'method.childParameterType'],
  ],
  check: ({ file, symbols, types, report }) => ({
    class(node) {
      const info = node.extends && symbols.classOf(node, file);
      const own = info?.methods.own('__construct');
      const tagged = info && own && firstClassWithTag(info.ancestors, 'consistent-constructor');
      if (!tagged || tagged.taggedClass.isInterface) return;
      const { taggedClass, tag } = tagged;
      if (taggedClass.methods.has('__construct') === 'unknown') return;
      const parentConstructor = taggedClass.methods.find('__construct');
      const mayRenameParameters = [taggedClass, parentConstructor].some(
        (each) => each && hasTag(each.summary, 'no-named-arguments'),
      );
      const difference =
        differenceInCount(own, parentConstructor?.summary.parameters ?? []) ??
        (parentConstructor && differenceInTypes(types.system, own, parentConstructor)) ??
        (parentConstructor && tag.prefix === 'psalm' && !mayRenameParameters
          ? differenceInNames(own, parentConstructor)
          : undefined);
      if (!difference) return;
      const constructorNode = node.members
        .filter((each) => each.kind === 'method')
        .find(isConstructor);
      report(
        constructorNode?.name ?? node.name ?? node,
        `${taggedClass} is ${writtenTagName(tag)}, but ${own} ${difference}.`,
      );
    },
  }),
});
