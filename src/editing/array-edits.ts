import type { Argument, ArgumentList, ArrayLiteral, PhpFile } from '#syntax';
import { type Piece, php } from './code.ts';
import { type Edit, editOf } from './fix.ts';
import { listInsertion } from './layout.ts';

/** Adds an item to the end of an array literal: on a new line, if each item has its own. */
export function appendToArray(file: PhpFile, array: ArrayLiteral, item: Piece): Edit[] {
  const items = array.items.filter((each) => each !== null);
  if (items.length === 0) return [editOf(file, array, php.expression`[${item}]`)];
  return listInsertion(file, items, items.length, [item]);
}

/** Makes the items of an array, which is a call's only argument, the arguments of that call. */
export function removeArrayBrackets(
  file: PhpFile,
  argument: Argument,
  array: ArrayLiteral,
): Edit[] {
  const list = argument.parent as ArgumentList;
  const opening =
    file.text[array.start] === '[' ? array.start : file.skipTrivia(array.start + 'array'.length);
  return [
    editOf(file, { start: list.start + 1, end: opening + 1 }),
    editOf(file, { start: array.end - 1, end: list.end - 1 }),
  ];
}
