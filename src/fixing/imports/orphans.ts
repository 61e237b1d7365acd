import type { Range, UseItem } from '../../syntax/nodes.ts';
import type { PhpFile } from '../../syntax/php-file.ts';
import type { Edit } from '../fix.ts';
import { listRemoval, mergeRemovals, paragraphRemoval } from '../layout.ts';
import { type ImportBlock, importBlocksOf, isRemovable, keyOfItem } from './import-block.ts';
import type { Importer } from './importer.ts';

/** Removes the imports that were used before the edits and are not now, and no others. */
export function orphanRemovals(importer: Importer, edited: PhpFile): Edit[] {
  const removals = importBlocksOf(edited).flatMap((block, index) => {
    const before = importer.blocks[index];
    if (!before || block.items.length === 0) return [];
    const [usedBefore, usedNow] = [before, block].map(
      ({ mentions }) => new Set(mentions.map(({ key }) => key)),
    );
    const displaced = before.items.filter((item) => importer.displaced.has(item));
    const isOrphan = (item: UseItem) =>
      (usedBefore?.has(keyOfItem(item)) && !usedNow?.has(keyOfItem(item))) ||
      displaced.some((old) => old.fullName === item.fullName && old.localName === item.localName);
    return removeItems(edited, block, block.items.filter(isOrphan));
  });
  return mergeRemovals(removals);
}

function removeItems(file: PhpFile, block: ImportBlock, orphans: UseItem[]): Edit[] {
  const edits: Edit[] = [];
  const runs: Range[] = [];
  for (const use of block.uses) {
    const gone = use.items.filter((item) => orphans.includes(item));
    if (gone.some((item) => file.commentsIn(item).length > 0)) continue;
    if (gone.length < use.items.length) edits.push(...listRemoval(file, use.items, gone));
    else if (isRemovable(file, use)) extendRuns(file, runs, use);
  }
  return [...edits, ...runs.map((run) => paragraphRemoval(file, run))];
}

/** Statements on lines next to each other go as one, so that the blank lines around are judged once. */
function extendRuns(file: PhpFile, runs: Range[], { start, end }: Range): void {
  const last = runs.at(-1);
  if (last && /^[ \t]*(?:\r\n?|\n)?[ \t]*$/.test(file.text.slice(last.end, start))) last.end = end;
  else runs.push({ start, end });
}
