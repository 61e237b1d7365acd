import { defineRule, type FileAnalysis, isTestCode } from '#analysis';
import { isInitializer } from '#frameworks/psalm/readonly-tags';
import type { ClassInfo } from '#symbols';
import { hasTag, tagsNamed, writtenTagName } from '#types';
import { EffectFinder } from './purity/effect-finder.ts';
import { purityOfClass } from './purity/purity-tags.ts';

export const immutableHierarchy = defineRule({
  id: 'psalm/immutable-hierarchy',
  summary: 'An immutable class has a mutable parent, trait or subclass.',
  explanation: `A class that extends or implements a \`@psalm-immutable\` or
    \`@psalm-external-mutation-free\` type needs such a tag too. If that type is in \`vendor/\`,
    the class is reported only if it certainly changes its own properties, since a project need
    not use Psalm's tags.

    Also, an immutable class must not get a method that certainly changes the object from a parent
    or a trait.`,
  knownAs: ['MissingImmutableAnnotation', 'MutableDependency'],
  check: (context) => ({
    class(node) {
      const { file, symbols, report } = context;
      const info = symbols.classOf(node, file);
      const isImmutable = purityOfClass(info)?.level === 'mutation-free';
      const message = isImmutable
        ? inheritedMutatorProblem(context, info)
        : missingTagProblem(context, info);
      // An anonymous class in a test is usually a test double, which may record its calls.
      if (!message || (info.summary.isAnonymous && isTestCode(context, file, node))) return;
      report(node.name ?? { start: node.start, end: node.braces.start }, message);
    },
  }),
});

function missingTagProblem(context: FileAnalysis, info: ClassInfo): string | undefined {
  if (info.kind !== 'class' || hasTag(info.summary, 'immutable', 'external-mutation-free')) return;
  const supertype = [info.parent ?? [], info.interfaces].flat().find(purityOfClass);
  if (!supertype) return undefined;
  const needsTag =
    supertype.place.origin === 'project' ||
    (purityOfClass(supertype)?.level === 'mutation-free' && mutatorOf(context, info, [info]));
  const [tag] = tagsNamed(supertype.summary, 'immutable', 'external-mutation-free');
  return needsTag && tag
    ? `${supertype} is ${writtenTagName(tag)}, but ${info} is not.`
    : undefined;
}

function inheritedMutatorProblem(context: FileAnalysis, info: ClassInfo): string | undefined {
  const sources = [info.parent ?? [], info.traits].flat().filter((each) => !purityOfClass(each));
  const mutator = mutatorOf(context, info, sources);
  return mutator && `${info} is @psalm-immutable, but takes ${mutator}, which changes the object.`;
}

/**
 * A public method that the class gets from one of `sources`, and that sets a property of `$this`.
 */
function mutatorOf(context: FileAnalysis, info: ClassInfo, sources: ClassInfo[]) {
  const finder = new EffectFinder(context);
  return sources
    .flatMap((source) => source.methods.all)
    .filter(({ name, summary }) => info.methods.find(name)?.summary === summary)
    .filter(({ name, visibility }) => visibility === 'public' && !isInitializer(name))
    .find((method) =>
      finder
        .ofMethod(method)
        .some((effect) => effect.kind === 'mutation' && effect.of.kind === 'this'),
    );
}
