import * as v from 'valibot';
import { defineRule, isTestClass } from '#analysis';
import { SEALED } from '#frameworks/php-language-extensions/attributes';
import { append } from '#graph';
import { setting } from '#project';
import { type ClassInfo, directSubtypesOf } from '#symbols';
import { foldCase, isInNamespace, sameName } from '#syntax';
import { candidateClasses } from './proposals/candidates.ts';
import { listOf, type Proposal, propose } from './proposals/proposal.ts';
import { type InstanceofChain, instanceofCollector } from './usage/instanceof-collector.ts';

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
  explanation: `The rule looks at interfaces and abstract classes with a few direct subtypes, all
    in the same namespace or a sub-namespace, and none anonymous or in a test. It proposes
    \`#[Sealed]\` if one function tests for all of them with \`instanceof\`, and so would miss a
    new one, or if they are all final and in the very same namespace.`,
  options,
  collectors: () => [instanceofCollector],
  checkProject(context) {
    const files = [...context.collect(instanceofCollector).values()];
    const chainsByClass = new Map<string, InstanceofChain[]>();
    for (const chain of files.flatMap(({ chains }) => chains)) {
      for (const name of chain.testedClasses) append(chainsByClass, name, chain);
    }
    for (const info of candidateClasses(
      context,
      new Set(files.flatMap(({ abstractTypes }) => abstractTypes)),
    )) {
      const subtypes = directSubtypesOf(context.symbols, info);
      const isListable = (subtype: ClassInfo) =>
        !subtype.summary.isAnonymous &&
        isInNamespace(subtype.namespace, info.namespace) &&
        !isTestClass(context, subtype);
      const classes = [...new Set(subtypes.map(({ name }) => name))].sort();
      if (classes.length < 2 || classes.length > context.options.maxSubtypes) continue;
      if (info.attribute(SEALED) || !subtypes.every(isListable)) continue;

      const chain = chainsByClass
        .get(foldCase(classes[0] ?? ''))
        ?.find(({ testedClasses }) =>
          classes.every((name) => testedClasses.includes(foldCase(name))),
        );
      if (!chain && !subtypes.every((subtype) => isFinalSiblingOf(info, subtype))) continue;
      const evidence = chain
        ? `${chain.location} tells them apart`
        : 'they are final and stand beside it';
      const message = `${info} could have #[Sealed]: its only subtypes are ${listOf(classes)}, and ${evidence}.`;
      propose(context, info, message, { classes });
    }
  },
});

/** Whether the subtype is final, or an enum, and is in the namespace of its base type. */
function isFinalSiblingOf(base: ClassInfo, { kind, summary, namespace }: ClassInfo): boolean {
  return (summary.isFinal || kind === 'enum') && sameName(namespace, base.namespace);
}
