import { defineRule } from '#analysis';
import type { ClassInfo } from '#symbols';
import {
  ancestorTypeArgumentsOf,
  describeType,
  firstClassWithTag,
  isMixedOrUnknown,
  isSameType,
  type Type,
  type TypeSystem,
  templatesOf,
} from '#types';

export const inconsistentTemplates = defineRule({
  id: 'psalm/inconsistent-templates',
  summary: 'A subclass changes the templates of a `@psalm-consistent-templates` parent.',
  explanation: `The tag promises that \`static<T>\` means the same in every subclass. So a
    subclass must declare as many \`@template\` parameters as its parent, with the same bounds,
    and pass them on, as in \`@extends Collection<T>\`.`,
  knownAs: ['MissingTemplateParam', 'TooManyTemplateParams', 'InvalidTemplateParam'],
  check: ({ file, symbols, types, report }) => ({
    class(node) {
      if (!node.extends) return;
      const info = symbols.classOf(node, file);
      const tagged = firstClassWithTag(info.ancestors, 'consistent-templates');
      const difference = tagged && info.parent && differenceOf(types.system, info, info.parent);
      if (!difference) return;
      const message = `${tagged.taggedClass} is @psalm-consistent-templates, but ${info} ${difference}.`;
      report(node.name ?? node.extends, message);
    },
  }),
});

function differenceOf(system: TypeSystem, info: ClassInfo, parent: ClassInfo): string | undefined {
  const [own, expected] = [templatesOf(system, info), templatesOf(system, parent)];
  if (expected.length === 0) return undefined;
  if (own.length !== expected.length)
    return `declares ${own.length} templates where its parent has ${expected.length}`;
  const given = ancestorTypeArgumentsOf(system, info, parent);
  if (!given) return 'does not pass its templates on in @extends';
  for (const [position, { name, bound }] of expected.entries()) {
    const argument = given[position];
    if (!argument || argument.kind === 'unknown') continue;
    if (argument.kind !== 'template') return `fixes ${name} as ${describeType(argument)}`;
    if (!isSameBound(argument.bound, bound))
      return `changes the bound of ${name} to ${describeType(argument.bound)}`;
  }
  return undefined;
}

/**
 * A bound such as `list<T>` refers to a different `T` in each class, so the texts are compared too.
 */
function isSameBound(first: Type, second: Type): boolean {
  if (isMixedOrUnknown(first) && isMixedOrUnknown(second)) return true;
  return isSameType(first, second) || describeType(first) === describeType(second);
}
