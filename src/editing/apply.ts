/** Applies edits to one file in memory, and verifies the result. Throws if it does not hold. */

import type { Symbols } from '#symbols';
import type { Range } from '#syntax';
import { countWhile, importKeyOfName, PhpFile, SourceText } from '#syntax';
import { expandConversions } from './conversions.ts';
import type { Edit } from './fix.ts';
import { countClashingImports, keyOfItem } from './imports/import-block.ts';
import { Importer } from './imports/importer.ts';
import { orphanRemovals } from './imports/orphans.ts';
import { byPlace, renderEdits, splice } from './splice.ts';
import { verifiedEdit } from './verify.ts';

/** Without `needsBodies`, the result's tree may lack the bodies of functions. It still serves for a summary. */
export async function applyEdits(
  file: SourceText,
  unsorted: readonly Edit[],
  symbols: Symbols,
  { needsBodies = true } = {},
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
  const mayOrphan = mayOrphanImport(file, rendered);
  const edited = verifiedEdit(file, edits, [...imports, ...rendered], {
    needsBodies: needsBodies || mayOrphan,
  });
  const removals = mayOrphan ? orphanRemovals(importer, edited) : [];
  const result =
    removals.length === 0
      ? edited
      : verifiedEdit(edited, removals, await renderEdits(edited, removals, name), { needsBodies });
  if (countClashingImports(result) > countClashingImports(file))
    throw new Error('two imports would have the same name');
  return result;
}

/** Finding the uses of imports means reading every docblock, so this first asks whether the edits touch any. */
function mayOrphanImport(file: PhpFile, edits: readonly Range[]): boolean {
  const replaced = edits.filter(({ start, end }) => end > start);
  if (replaced.length === 0) return false;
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
        overlapsEdit(name) &&
        imported.has(importKeyOfName(name.text, name.role) ?? ''),
    );
}
