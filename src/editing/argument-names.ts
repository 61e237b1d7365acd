import { type Argument, type PhpFile, whitespaceEnd } from '#syntax';
import { type Edit, editOf } from './fix.ts';

/** Removes the `name: ` of an argument that has one. A comment after the colon stays. */
export function removeArgumentName(file: PhpFile, { name }: Argument): Edit[] {
  if (!name) return [];
  const colon = file.skipTrivia(name.end);
  return [editOf(file, { start: name.start, end: whitespaceEnd(file.text, colon + 1) })];
}
