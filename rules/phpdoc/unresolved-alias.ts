import { defineRule, type FileAnalysis } from '#analysis';
import type { ClassInfo } from '#symbols';
import { docNamesIn, resolveName, type Tag } from '#syntax';
import { type TypeSystem, tagsOf, tagValuesOf, typeAliasOf } from '#types';
import { eachDocblock } from './docblocks/visit.ts';

export const unresolvedAlias = defineRule({
  id: 'phpdoc/unresolved-alias',
  summary: 'A type alias, or the import of one, does not resolve.',
  explanation: `Either \`@phpstan-import-type\` names a class that has no such alias, or an alias
    is defined in terms of itself, which no analyser can follow. \`phpdoc/unknown-class\` reports an
    import from a class that does not exist, and an alias that is used without an import.`,
  knownAs: ['typeAlias.notFound', 'typeAlias.circular', 'InvalidTypeImport'],
  check: ({ file, sources, symbols, types, report }) =>
    eachDocblock(file, ({ tags }) => {
      for (const tag of tags) {
        const { value } = tag;
        if (value?.kind === 'alias' && isCircular(value.name, tags))
          report(tag, `The type alias ${value.name} is defined by itself.`);
        if (value?.kind !== 'aliasImport') continue;
        const sourceName = resolveName(value.from.text, 'class', file.scopeAt(tag.start));
        const source = symbols.findClass(sourceName);
        if (!source || !lacksAlias(types.system, source, value.name)) continue;
        if (!isDefinedInSameFile(sources, source, value.name))
          report(tag, `${source} has no type alias ${value.name}.`);
      }
    }),
});

function isCircular(start: string, tags: readonly Tag[]): boolean {
  const namesIn = (alias: string) =>
    tagValuesOf(tags, 'alias')
      .filter(({ name }) => name === alias)
      .flatMap(({ type }) => docNamesIn(type).map(({ text }) => text));
  const reached = new Set(namesIn(start));
  for (const name of reached) {
    for (const next of namesIn(name)) reached.add(next);
  }
  return reached.has(start);
}

/** Psalm also accepts a `@psalm-type` in a separate docblock above the class's own. */
function isDefinedInSameFile(
  sources: FileAnalysis['sources'],
  { place }: ClassInfo,
  name: string,
): boolean {
  const text = (place.path && sources.text(place.path)?.text) || '';
  return [...text.matchAll(/@psalm-type\s+(\w+)/g)].some(([, defined]) => defined === name);
}

/**
 * An alias that is there but does not parse is reported at its definition, and not at each import.
 */
function lacksAlias(system: TypeSystem, source: ClassInfo, name: string): boolean {
  const isMalformed = ({ problem, description }: Tag) => problem && description.startsWith(name);
  const { summary } = source;
  return (
    !summary.isPartial && !typeAliasOf(system, source, name) && !tagsOf(summary).some(isMalformed)
  );
}
