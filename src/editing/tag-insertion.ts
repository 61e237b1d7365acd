/** Adds a tag to the docblock of a declaration. */
import type { Comment, Declaration, PhpFile } from '#syntax';
import { type Edit, editOf, insertionAt } from './fix.ts';
import { newLineLike } from './layout.ts';

export function tagInsertion(file: PhpFile, declaration: Declaration, tag: string): Edit {
  const { doc, start } = declaration;
  if (doc) return { ...editOf(file, doc, textWithTag(file, doc, tag)), dropsComments: true };
  // Both places are outside the declaration, so that the same fix can remove its first attribute.
  if (!file.startsLine(start))
    return insertionAt(file, file.skipBlanksBack(start), ` /** ${tag} */`);
  const docblock = ['/**', ` * ${tag}`, ' */'].join(newLineLike(file, start));
  const text = file.indentationAt(start) + docblock + file.lineEndingAt(start);
  return insertionAt(file, file.lineStart(start), text);
}

/** A docblock of one line is spread over several. A blank line parts the first tag from the summary. */
function textWithTag(file: PhpFile, doc: Comment, tag: string): string {
  const newLine = newLineLike(file, doc.start);
  const { summary, tags } = file.docblock(doc);
  const open = file.textOf(doc).replace(/(?<=^\/\*\*.*?)[ \t\r\n*]*\*\/$/s, '');
  const isOneLine = !/[\r\n]/.test(open);
  const spread = isOneLine ? open.replace(/^\/\*\*[ \t]+/, `/**${newLine} * `) : open;
  const gap = summary !== '' && tags.length === 0 ? [' *'] : [];
  return [spread, ...gap, ` * ${tag}`, ' */'].join(newLine);
}
