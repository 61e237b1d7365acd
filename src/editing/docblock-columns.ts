/** Keeps the columns of a docblock aligned when a type in it gets longer or shorter. */

import type { PhpFile, Range } from '#syntax';
import { toText } from '#syntax';
import type { Piece } from './code.ts';
import type { Edit } from './fix.ts';
import { editOf } from './fix.ts';

/**
 * The blanks after a type grow or shrink with it, if they are padding: if there are several, or if
 * the next word stands in the same column as on a neighbouring line. A type that outgrows its padding
 * keeps one blank, since moving the other lines would make the diff larger than the fix.
 */
export function alignedReplacement(file: PhpFile, type: Range, pieces: Piece[]): Edit {
  const plain = editOf(file, type, ...pieces);
  const [text, ...others] = pieces;
  const line = file.textOf({ start: type.end, end: file.lineEnd(type.end) });
  // The rest of the type, such as the `|null` after `string[]`, stands before the padding.
  const [, rest = '', padding = ''] = /^(\S*)( +)(?=[^ *])/.exec(line) ?? [];
  if (typeof text !== 'string' || others.length > 0 || padding === '') return plain;
  const end = type.end + rest.length + padding.length;
  if (padding.length === 1 && !isAlignedWithNeighbour(file, end)) return plain;
  const growth = toText(text).length - toText(file.textOf(type)).length;
  return editOf(
    file,
    { start: type.start, end },
    text + rest + ' '.repeat(Math.max(padding.length - growth, 1)),
  );
}

function isAlignedWithNeighbour(file: PhpFile, offset: number): boolean {
  const column = offset - file.lineStart(offset);
  return [-1, 1].some((step) => {
    const neighbour = file.line(file.lineOf(offset) + step) ?? '';
    return neighbour.includes('@') && /^ {2}\S/.test(neighbour.slice(column - 2));
  });
}
