import { defineRule } from '#analysis';
import type { ClassInfo, Symbols } from '#symbols';
import { classesOfUnion } from '#syntax';
import { tagsNamed } from '#types';

export const unmetRequirement = defineRule({
  id: 'psalm/unmet-requirement',
  summary: 'A class lacks the parent or interface that its trait requires.',
  explanation: `\`@psalm-require-extends Model\` and \`@psalm-require-implements Countable\`, on a
    trait or an interface, say what each class that uses it must be. PHPStan's spellings count
    too, and so do the tags of a trait's own traits. A union such as \`A|B\` is satisfied by
    either class.`,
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
        const used = symbols.findClass(name.resolved);
        const declarers = used ? [used, ...used.allTraits, ...used.ancestors] : [];
        const messages = declarers.flatMap((declarer) =>
          unmetRequirementsOf(symbols, declarer, info),
        );
        for (const message of new Set(messages)) report(name, message);
      }
    },
  }),
});

/** A message for each requirement of the trait or interface that `user` certainly does not meet. */
function unmetRequirementsOf(symbols: Symbols, declarer: ClassInfo, user: ClassInfo): string[] {
  const { summary } = declarer;
  return tagsNamed(summary, 'require-extends', 'require-implements').flatMap(({ name, value }) => {
    const required = value?.kind === 'type' ? classesOfUnion(value.type, summary.scope) : undefined;
    const isLacking = (each: string) => symbols.findClass(each) && user.isSubtypeOf(each) === 'no';
    if (!required?.every(isLacking)) return [];
    const verb = name === 'require-extends' ? 'extend' : 'implement';
    return `${declarer} requires ${user} to ${verb} ${required.join(' or ')}.`;
  });
}
