/** Replaces docblock tags with an attribute of php-language-extensions. */

import {
  DocblockEditor,
  exposedDocblock,
  type Fix,
  type Fragment,
  graded,
  type Refusal,
  type TransformContext,
} from '#editing';
import { classesOfUnion, type Declaration, type PhpFile, type Tag } from '#syntax';
import { writtenTagName } from '#types';
import { cautionForMissingLibrary, refusalForOldVersions } from './availability.ts';

const ANALYSERS = ['vimeo/psalm', 'psalm/phar', 'phpstan/phpstan'];

interface Replacement {
  node: Declaration;
  tags: Tag[];
  attribute: string;
  code: Fragment;
  /** How the attribute's meaning differs from the tag's, if it does. The fix is then unsafe. */
  difference?: string;
}

export function replaceTags(
  context: TransformContext<unknown>,
  { node, tags, attribute, code, difference }: Replacement,
): Fix | Refusal {
  const { file, edit, project } = context;
  const removals = new DocblockEditor(file).removeTags(tags, { keepDescriptions: true });
  const refusal = refusalForOldVersions(context, attribute) ?? exposedDocblock(file, removals);
  if (refusal) return refusal;
  return graded(
    difference ?? cautionForMissingLibrary(context, attribute),
    removals,
    edit.addAttribute(node, code, project.isPhpVersionAssumedFor(file.path)),
  );
}

/**
 * The classes in tags such as `@psalm-inheritors A|B`. Undefined unless all the tags list the same
 * ones.
 */
export function classesListedBy(file: PhpFile, tags: Tag[]): string[] | undefined {
  const lists = tags.map(({ value, start }) =>
    value?.kind === 'type' ? classesOfUnion(value.type, file.scopeAt(start)) : undefined,
  );
  const distinctLists = new Set(lists.map((names) => names?.toSorted().join()));
  return distinctLists.size === 1 ? lists[0] : undefined;
}

/**
 * Psalm and PHPStan infer types from these tags and not from the attribute, so replacing a tag can
 * give the project new errors in those tools.
 */
export function cautionForLostTypes(
  { project }: TransformContext<unknown>,
  tags: Tag[],
): string | undefined {
  const generic = tags.find(({ value }) => {
    if (value?.kind !== 'type') return false;
    const members = value.type.kind === 'union' ? value.type.types : [value.type];
    return members.some(({ kind }) => kind === 'generic');
  });
  if (generic)
    return `the attribute cannot hold the template arguments of ${writtenTagName(generic)}`;
  const analyser = ANALYSERS.find((name) => project.uses(name));
  return analyser && `${analyser} infers types from the tag, and none from the attribute`;
}
