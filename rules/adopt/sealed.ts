import * as v from 'valibot';
import { defineRule, isTestClass } from '#analysis';
import { SEALED } from '#frameworks/php-language-extensions/attributes';
import { append } from '#graph';
import { setting } from '#project';
import { type ClassInfo, directAncestorNames } from '#symbols';
import { foldCase, isInNamespace, sameName } from '#syntax';
import { candidateClasses } from './proposals/candidates.ts';
import { listOf, type Proposal, propose } from './proposals/proposal.ts';
import { type Branch, branchesCollector } from './usage/instanceof-collector.ts';

const options = {
  maxSubtypes: setting(
    'The most direct subtypes that a closed set has.',
    v.pipe(v.number(), v.integer('must be a whole number'), v.minValue(2, 'must be at least 2')),
    6,
  ),
};

export const couldBeSealed = defineRule<Proposal, typeof options>({
  id: 'adopt/sealed',
  summary: 'The subtypes of a type are a closed set, and `#[Sealed]` could keep them so.',
  explanation: `It concerns an interface or an abstract class with a few direct subtypes, all in its namespace or
    below, and none anonymous or a test's. Either one function tells them all apart with \`instanceof\`, and would
    miss a new one; or they are all final and stand right beside it.`,
  options,
  collectors: () => [branchesCollector],
  checkProject(context) {
    const facts = [...context.collect(branchesCollector).values()];
    const branchesByClass = new Map<string, Branch[]>();
    for (const branch of facts.flatMap(({ branches }) => branches)) {
      for (const name of branch.tested) append(branchesByClass, name, branch);
    }
    for (const info of candidateClasses(context, new Set(facts.flatMap(({ bases }) => bases)))) {
      const subtypes = context.symbols
        .descendantsOf(info)
        .filter(({ summary }) => directAncestorNames(summary).some((name) => info.is(name)));
      const isListable = (below: ClassInfo) =>
        !below.summary.isAnonymous &&
        isInNamespace(below.namespace, info.namespace) &&
        !isTestClass(context, below);
      const classes = [...new Set(subtypes.map(({ name }) => name))].sort();
      if (classes.length < 2 || classes.length > context.options.maxSubtypes) continue;
      if (info.attribute(SEALED) || !subtypes.every(isListable)) continue;

      const branch = branchesByClass
        .get(foldCase(classes[0] ?? ''))
        ?.find(({ tested }) => classes.every((name) => tested.includes(foldCase(name))));
      if (!branch && !subtypes.every((below) => isVariantOf(info, below))) continue;
      const evidence = branch
        ? `${branch.place} tells them apart`
        : 'they are final and stand beside it';
      const message = `${info} could have #[Sealed]: its only subtypes are ${listOf(classes)}, and ${evidence}.`;
      propose(context, info, message, { classes });
    }
  },
});

function isVariantOf(base: ClassInfo, { kind, summary, namespace }: ClassInfo): boolean {
  return (summary.isFinal || kind === 'enum') && sameName(namespace, base.namespace);
}
