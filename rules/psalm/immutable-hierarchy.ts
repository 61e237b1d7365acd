import { defineRule, type FileAnalysis, isTestCode } from '#analysis';
import { isInitializer } from '#frameworks/psalm/readonly-tags';
import type { ClassInfo } from '#symbols';
import { hasTag, tagsNamed, writtenTagName } from '#types';
import { EffectFinder } from './purity/effect-finder.ts';
import { purityOfClass } from './purity/purity-tags.ts';

export const immutableHierarchy = defineRule({
  id: 'psalm/immutable-hierarchy',
  summary: 'An immutable class has a mutable one above or below it.',
  explanation: `What extends or implements a \`@psalm-immutable\` or \`@psalm-external-mutation-free\` type
    needs such a tag too. And an immutable class must not take a method that certainly changes its object from
    a parent or a trait. A type from \`vendor/\` binds only a class that certainly changes, since a project
    need not use Psalm's tags.`,
  knownAs: ['MissingImmutableAnnotation', 'MutableDependency'],
  check: (context) => ({
    class(node) {
      const { file, symbols, report } = context;
      const info = symbols.classOf(node, file);
      const isImmutable = purityOfClass(info)?.level === 'mutation-free';
      const message = isImmutable ? mutableSource(context, info) : missingTag(context, info);
      // A test's double may record its calls.
      if (!message || (info.summary.isAnonymous && isTestCode(context, file, node))) return;
      report(node.name ?? { start: node.start, end: node.braces.start }, message);
    },
  }),
});

function missingTag(context: FileAnalysis, info: ClassInfo): string | undefined {
  if (info.kind !== 'class' || hasTag(info.summary, 'immutable', 'external-mutation-free')) return;
  const above = [info.parent ?? [], info.interfaces].flat().find(purityOfClass);
  if (!above) return undefined;
  const isBound =
    above.place.origin === 'project' ||
    (purityOfClass(above)?.level === 'mutation-free' && mutatorOf(context, info, [info]));
  const [tag] = tagsNamed(above.summary, 'immutable', 'external-mutation-free');
  return isBound && tag ? `${above} is ${writtenTagName(tag)}, but ${info} is not.` : undefined;
}

function mutableSource(context: FileAnalysis, info: ClassInfo): string | undefined {
  const sources = [info.parent ?? [], info.traits].flat().filter((each) => !purityOfClass(each));
  const mutator = mutatorOf(context, info, sources);
  return mutator && `${info} is @psalm-immutable, but takes ${mutator}, which changes the object.`;
}

/** A public method that the class has from one of these, and that sets a property of `$this`. */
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
