import { defineRule } from '#analysis';
import type { ClassInfo, Symbols } from '#symbols';
import { classesOfUnion } from '#syntax';
import { tagsNamed } from '#types';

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

function unmetDemands(symbols: Symbols, holder: ClassInfo, user: ClassInfo): string[] {
  const { summary } = holder;
  return tagsNamed(summary, 'require-extends', 'require-implements').flatMap(({ name, value }) => {
    const required = value?.kind === 'type' ? classesOfUnion(value.type, summary.scope) : undefined;
    const isLacking = (each: string) => symbols.findClass(each) && user.isSubtypeOf(each) === 'no';
    if (!required?.every(isLacking)) return [];
    const verb = name === 'require-extends' ? 'extend' : 'implement';
    return `${holder} requires ${user} to ${verb} ${required.join(' or ')}.`;
  });
}
