/**
 * Edits that turn a part of a docblock into attributes. Several rules can convert parts of one docblock in
 * the same pass, so the docblock's new text, and the order of the attributes, are settled only here.
 */
import type { Comment, PhpFile } from '#syntax';
import { DocblockEditor } from './docblock-edits.ts';
import type { Edit } from './fix.ts';
import { attributeInsertion } from './layout.ts';
import { byPlace } from './splice.ts';

/** Replaces the conversions among some sorted edits with plain edits. */
export function expandConversions(file: PhpFile, edits: readonly Edit[]): readonly Edit[] {
  const byDocblock = new Map<number, Edit[]>();
  for (const edit of edits) {
    if (!edit.conversion) continue;
    const { docblockStart } = edit.conversion;
    byDocblock.set(docblockStart, [...(byDocblock.get(docblockStart) ?? []), edit]);
  }
  if (byDocblock.size === 0) return edits;
  const expanded = [...byDocblock].flatMap(([start, conversions]) => {
    const docblock = file.commentsIn({ start, end: start + 1 })[0] as Comment;
    const insertions = conversions.flatMap(({ pieces, conversion }) =>
      (pieces ?? []).map((attribute) =>
        attributeInsertion(file, conversion?.attributesEnd as number, attribute),
      ),
    );
    return [new DocblockEditor(file).removeParts(docblock, conversions), ...insertions];
  });
  return [...expanded, ...edits.filter(({ conversion }) => !conversion)].sort(byPlace);
}
