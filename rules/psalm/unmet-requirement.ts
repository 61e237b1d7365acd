import { defineRule } from '#analysis';
import type { ClassInfo, Symbols } from '#symbols';
import { type DocType, type NameScope, resolveName } from '#syntax';
import { tagsNamed } from './lookup/tags.ts';

export const unmetRequirement = defineRule({
  id: 'psalm/unmet-requirement',
  summary: 'A class lacks the parent or interface that its trait requires.',
  explanation: `Enforces \`@psalm-require-extends\` and \`@psalm-require-implements\`, in either tool's
    spelling, on a trait or an interface, and through the traits of a trait. A union is met by any
    of its classes.`,
  knownAs: [
    'ExtensionRequirementViolation',
    'ImplementationRequirementViolation',
    'class.missingExtends',
    'class.missingImplements',
  ],
  check: ({ file, symbols, report }) => ({
    class(node) {
      if (node.classKind === 'trait' || node.classKind === 'interface') return;
      const info = symbols.classOf(node, file);
      const traits = node.members.flatMap((each) => (each.kind === 'traitUse' ? each.traits : []));
      for (const name of [...node.interfaces, ...traits]) {
        const taken = symbols.findClass(name.resolved);
        const holders = taken ? [taken, ...taken.allTraits, ...taken.ancestors] : [];
        const messages = holders.flatMap((holder) => unmetDemands(symbols, holder, info));
        for (const message of new Set(messages)) report(name, message);
      }
    },
  }),
});

/** The classes of `A|B<int>`. Nothing if it holds any other kind of type. */
export function alternativesOf(type: DocType, scope: NameScope): string[] | undefined {
  const names = (type.kind === 'union' ? type.types : [type]).map((each) =>
    each.kind === 'generic' ? each.base : each,
  );
  if (!names.every((name) => name.kind === 'name')) return undefined;
  return names.map(({ text }) => resolveName(text, 'class', scope));
}

function unmetDemands(symbols: Symbols, holder: ClassInfo, user: ClassInfo): string[] {
  const { summary } = holder;
  return tagsNamed(summary, 'require-extends', 'require-implements').flatMap(({ name, value }) => {
    const required = value?.kind === 'type' ? alternativesOf(value.type, summary.scope) : undefined;
    const isLacking = (each: string) => symbols.findClass(each) && user.isSubtypeOf(each) === 'no';
    if (!required?.every(isLacking)) return [];
    const verb = name === 'require-extends' ? 'extend' : 'implement';
    return `${holder} requires ${user} to ${verb} ${required.join(' or ')}.`;
  });
}
