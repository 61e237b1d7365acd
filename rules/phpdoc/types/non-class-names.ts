/** What a name in a docblock can be, if it is no class. */

import type { FileAnalysis } from '#analysis';
import { textMatches } from '#project';
import type { ClassInfo } from '#symbols';
import { type DocName, type DocType, isRelativeClassName, type Tag } from '#syntax';
import { KEYWORD_TYPES, tagsOf } from '#types';
import type { DocSite } from '../docblocks/model.ts';

/** Types of one tool or another, and the names of constants. */
const NO_CLASS =
  /-|^__|^(?:min|max|new|real|callback|TPhp(?:MajorVersion|VersionId)|TFunctionArgCount)$|^\\?[A-Z][A-Z\d]*_[A-Z\d_]*$/;
const ANALYSER_FILES = /\.(?:neon(?:\.dist)?|stub|phpstub)$/;

export function isKeyword(text: string): boolean {
  const word = text.toLowerCase();
  return KEYWORD_TYPES.has(word) || isRelativeClassName(word) || NO_CLASS.test(text);
}

/** The `T` of `Closure<T>(T): T` or of a `@method`. Psalm takes that `Closure` with no import. */
export function isDeclaredBySignature(
  name: DocName,
  parents: readonly DocType[],
  tag: Tag,
): boolean {
  return [...parents, tag.value].some(
    (holder) =>
      (holder?.kind === 'callable' && holder.base === name) ||
      ((holder?.kind === 'callable' || holder?.kind === 'method') &&
        holder.templates.some((template) => template.name === name.text)),
  );
}

/** Analysers differ on how far these names reach, so the whole file and hierarchy count. */
export function isTemplateOrAlias(
  { file, symbols, types }: FileAnalysis,
  site: DocSite,
  name: string,
) {
  const declares = (tags: readonly Tag[]) => tags.some((tag) => nameDeclaredBy(tag) === name);
  if (declares(site.tags)) return true;
  if (file.comments.some((each) => each.style === 'doc' && declares(file.docblock(each).tags)))
    return true;
  const { node } = site;
  const owner = node.kind === 'class' ? symbols.classOf(node, file) : types.classAt(node);
  if (!owner) return false;
  const users = owner.kind === 'trait' ? symbols.descendantsOf(owner) : [];
  const summariesOf = ({ summary }: ClassInfo) => [summary, ...summary.methods];
  return [...owner.ancestors, ...owner.allTraits, ...users]
    .flatMap(summariesOf)
    .some((summary) => summary.doc?.includes(name) && declares(tagsOf(summary)));
}

/** A tag that does not parse still shows which name it meant to declare. */
function nameDeclaredBy({ name, value, description }: Tag): string | undefined {
  if (value?.kind === 'template') return value.template.name;
  if (value?.kind === 'alias') return value.name;
  if (value?.kind === 'aliasImport') return value.alias ?? value.name;
  return /^(?:phan-)?(?:type|import-type|template)/.test(name)
    ? /^\w+/.exec(description)?.[0]
    : undefined;
}

/** Among PHPStan's `typeAliases`, or in a stub. */
export function isKnownToAnalyser({ sources }: FileAnalysis, name: string): boolean {
  if (name.includes('\\')) return false;
  const declaration = new RegExp(`[\\s{,]${name}:\\s|\\b(?:class|interface|type) ${name}\\b`);
  return sources
    .pathsMatching(ANALYSER_FILES)
    .filter((path) => !path.includes('baseline'))
    .some((path) => textMatches(sources, path, declaration));
}
