/** Applies edits to one file in memory, and verifies the result. Throws if it does not hold. */

import type { Symbols } from '#symbols';
import type { Range } from '#syntax';
import {
  countWhile,
  importKeyOfName,
  PhpFile,
  PhpSyntaxError,
  parseDialect,
  SourceText,
} from '#syntax';
import { lostComment } from './comments.ts';
import { expandConversions } from './conversions.ts';
import type { Edit } from './fix.ts';
import { countClashingImports, keyOfItem } from './imports/import-block.ts';
import { Importer } from './imports/importer.ts';
import { orphanRemovals } from './imports/orphans.ts';
import { byPlace, renderEdits, splice } from './splice.ts';

export async function applyEdits(
  file: SourceText,
  unsorted: readonly Edit[],
  symbols: Symbols,
): Promise<SourceText> {
  const sorted = unsorted.toSorted(byPlace);
  if (!(file instanceof PhpFile)) {
    const rendered = await renderEdits(file, sorted, ({ className }) => className);
    return new SourceText(file.path, splice(file.text, rendered));
  }
  const edits = expandConversions(file, sorted);
  const converted = sorted.filter(({ conversion }) => conversion);
  const importer = new Importer(file, symbols, edits, converted);
  const name = importer.nameFor.bind(importer);
  const rendered = await renderEdits(file, edits, name);
  const imports = await renderEdits(file, importer.newImports(), name);
  const edited = verify(file, edits, splice(file.text, [...imports, ...rendered]));
  const removals = mayOrphanImport(file, rendered) ? orphanRemovals(importer, edited) : [];
  const result =
    removals.length === 0
      ? edited
      : verify(edited, removals, splice(edited.text, await renderEdits(edited, removals, name)));
  if (countClashingImports(result) > countClashingImports(file))
    throw new Error('two imports would have the same name');
  return result;
}

/** Finding the uses of imports means reading every docblock, so this first asks whether the edits touch any. */
function mayOrphanImport(file: PhpFile, edits: readonly Range[]): boolean {
  const replaced = edits.filter(({ start, end }) => end > start);
  // An edit in a docblock can hide a name that it does not cover, as by removing the tag before it.
  if (
    replaced.some(
      ({ start, end }) =>
        (file.comments[countWhile(file.comments, (comment) => comment.start < end) - 1]?.end ?? 0) >
        start,
    )
  )
    return true;
  const overlapsEdit = ({ start, end }: Range) =>
    replaced.some((edit) => edit.start < end && start < edit.end);
  if (file.nodesOf('use').some(overlapsEdit)) return true;
  const imported = new Set(file.nodesOf('useItem').map(keyOfItem));
  return file
    .nodesOf('name')
    .some(
      (name) =>
        name.role !== 'namespace' &&
        imported.has(importKeyOfName(name.text, name.role) ?? '') &&
        overlapsEdit(name),
    );
}

function verify(before: PhpFile, edits: readonly Edit[], text: string): PhpFile {
  const after = parseResult(before, text);
  const lost = lostComment(before, edits, after);
  if (lost) throw new Error(`the comment on line ${before.lineOf(lost.start)} would be lost`);
  if (!edits.some(({ changesOutput }) => changesOutput) && outputOf(before) !== outputOf(after))
    throw new Error('the text outside PHP tags would change');
  return after;
}

function parseResult(before: PhpFile, text: string): PhpFile {
  try {
    return parseDialect(before.path, text, before.dialect);
  } catch (error) {
    if (!(error instanceof PhpSyntaxError)) throw error;
    throw new Error(`the result would not parse (${error.message})`);
  }
}

function outputOf(file: PhpFile): string {
  if (!file.text.includes('?>') && file.text.startsWith('<?')) return '';
  return file
    .nodesOf('inlineHtml')
    .map((html) => file.textOf(html))
    .join('');
}
