/** What every change from a tag to one of the library's attributes has in common. */
import {
  DocblockEditor,
  type Fix,
  type Fragment,
  graded,
  type Refusal,
  type TransformContext,
} from '#editing';
import { classesOfUnion, type Declaration, type PhpFile, type Tag } from '#syntax';
import { writtenTagName } from '#types';
import { exposedDocblock } from '../../phpdoc/safety/earlier-docblock.ts';
import { cautionForMissingLibrary, refusalForOldVersions } from './availability.ts';

const ANALYSERS = ['vimeo/psalm', 'psalm/phar', 'phpstan/phpstan'];

interface Replacement {
  node: Declaration;
  tags: Tag[];
  attribute: string;
  code: Fragment;
  /** How the attribute's meaning differs from the tag's. */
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

/** The classes that some tags list. Nothing unless each tag lists the same ones. */
export function classesListedBy(file: PhpFile, tags: Tag[]): string[] | undefined {
  const lists = tags.map(({ value, start }) =>
    value?.kind === 'type' ? classesOfUnion(value.type, file.scopeAt(start)) : undefined,
  );
  const spellings = new Set(lists.map((names) => names?.toSorted().join()));
  return spellings.size === 1 ? lists[0] : undefined;
}

/** These tags also give analysers types, which no attribute does. */
export function lossOfTypes(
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
