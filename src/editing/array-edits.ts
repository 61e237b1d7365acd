import type { ArrayLiteral, PhpFile } from '#syntax';
import { type Piece, php } from './code.ts';
import { type Edit, editOf } from './fix.ts';
import { listInsertion } from './layout.ts';

/** Adds an item to the end of an array literal: on a new line, if each item has its own. */
export function appendToArray(file: PhpFile, array: ArrayLiteral, item: Piece): Edit[] {
  const items = array.items.filter((each) => each !== null);
  if (items.length === 0) return [editOf(file, array, php.expression`[${item}]`)];
  return listInsertion(file, items, items.length, [item]);
}
