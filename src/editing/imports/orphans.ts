import type { PhpFile, Range, UseItem } from '#syntax';
import type { Edit } from '../fix.ts';
import { listRemoval, mergeAdjacent, mergeRemovals, paragraphRemoval } from '../layout.ts';
import { type ImportBlock, importBlocksOf, isRemovable, keyOfItem } from './import-block.ts';
import type { Importer } from './importer.ts';

const AT_MOST_A_LINE_BREAK = /^[ \t]*(?:\r\n?|\n)?[ \t]*$/;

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
  const whole: Range[] = [];
  for (const use of block.uses) {
    const gone = use.items.filter((item) => orphans.includes(item));
    if (gone.some((item) => file.commentsIn(item).length > 0)) continue;
    if (gone.length < use.items.length) edits.push(...listRemoval(file, use.items, gone));
    else if (isRemovable(file, use)) whole.push(use);
  }
  const runs = mergeAdjacent(file, whole, AT_MOST_A_LINE_BREAK);
  return [...edits, ...runs.map((run) => paragraphRemoval(file, run))];
}
