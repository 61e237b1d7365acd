/** The things other than a class that a name in a docblock can stand for. */

import type { FileAnalysis } from '#analysis';
import { entriesOf, nodeAt, parseNeon } from '#formats';
import { type Sources, textMatches } from '#project';
import type { ClassInfo } from '#symbols';
import { type DocName, type DocType, isRelativeClassName, type Tag } from '#syntax';
import { KEYWORD_TYPES, tagsOf } from '#types';
import type { DocblockInfo } from '../docblocks/model.ts';

/**
 * Pseudo-types of PHPStan or Psalm, such as `non-empty-string` or `__benevolent`, and names that
 * look like constants, such as `PHP_INT_MAX`.
 */
const NOT_A_CLASS =
  /-|^__|^(?:min|max|new|real|callback|TPhp(?:MajorVersion|VersionId)|TFunctionArgCount)$|^\\?[A-Z][A-Z\d]*_[A-Z\d_]*$/;
const NEON_FILES = /\.neon(?:\.dist)?$/;
const STUB_FILES = /\.(?:stub|phpstub)$/;

export function isKeyword(text: string): boolean {
  const word = text.toLowerCase();
  return KEYWORD_TYPES.has(word) || isRelativeClassName(word) || NOT_A_CLASS.test(text);
}

/**
 * Whether the name belongs to a signature in the docblock: the template `T` in `Closure<T>(T): T`
 * or in a `@method`, or the word `Closure` there, which Psalm accepts without an import.
 */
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

/**
 * Whether a `@template`, `@phpstan-type` or `@phpstan-import-type` declares the name. Analysers
 * differ on where such a name is visible, so any declaration in the file counts, and so does one in
 * an ancestor, in a trait, or in a class that uses this trait.
 */
export function isTemplateOrAlias(
  { file, symbols, types }: FileAnalysis,
  docblock: DocblockInfo,
  name: string,
) {
  const declares = (tags: readonly Tag[]) => tags.some((tag) => nameDeclaredBy(tag) === name);
  if (declares(docblock.tags)) return true;
  if (file.comments.some((each) => each.style === 'doc' && declares(file.docblock(each).tags)))
    return true;
  const { node } = docblock;
  const owner = node.kind === 'class' ? symbols.classOf(node, file) : types.classAt(node);
  if (!owner) return false;
  const classesUsingTrait = owner.kind === 'trait' ? symbols.descendantsOf(owner) : [];
  const summariesOf = ({ summary }: ClassInfo) => [summary, ...summary.methods];
  return [...owner.ancestors, ...owner.allTraits, ...classesUsingTrait]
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

/** Whether the name is declared in PHPStan's `typeAliases` setting, or in a stub file. */
export function isKnownToAnalyser({ sources }: FileAnalysis, name: string): boolean {
  if (name.includes('\\')) return false;
  const declaration = new RegExp(`\\b(?:class|interface|type) ${name}\\b`);
  return (
    sources.pathsMatching(NEON_FILES).some((path) => mayDefineTypeAlias(sources, path, name)) ||
    sources.pathsMatching(STUB_FILES).some((path) => textMatches(sources, path, declaration))
  );
}

/** Any NEON file counts, since PHPStan may be run with `--configuration`. So does an invalid one. */
function mayDefineTypeAlias(sources: Sources, path: string, name: string): boolean {
  const file = sources.text(path);
  if (!file?.text.includes('typeAliases') || !file.text.includes(name)) return false;
  const root = parseNeon(file);
  if (root.kind === 'invalid') return true;
  return ['typeAliases', 'typeAliases!'].some((key) =>
    entriesOf(nodeAt(root, 'parameters', key)).has(name),
  );
}
