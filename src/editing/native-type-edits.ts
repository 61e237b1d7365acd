/** The words for giving a native type to a declaration that has none. */
import type { Declaration, Parameter, PhpFile, PropertyList, Range } from '#syntax';
import type { Piece } from './code.ts';
import { type Edit, insertionAt } from './fix.ts';
import { insertionBeforeToken } from './word-boundaries.ts';

export function addParameterType(file: PhpFile, parameter: Parameter, type: Piece): Edit {
  return insertionBeforeToken(file, endOfPreamble(file, parameter), type, ' ');
}

/** For a function or a method, whose parameters nothing follows. */
export function addReturnType(file: PhpFile, node: { parameterList: Range }, type: Piece): Edit {
  return insertionAt(file, node.parameterList.end, ': ', type);
}

/** A property with no default starts as `null` only while it has no type, unless it is told to. */
export function addPropertyType(
  file: PhpFile,
  list: PropertyList,
  type: Piece,
  startsAsNull: boolean,
): Edit[] {
  const unset = list.properties.filter((property) => startsAsNull && !property.default);
  const defaults = unset.map(({ end }) => insertionAt(file, end, ' = null'));
  return [insertionBeforeToken(file, endOfPreamble(file, list), type, ' '), ...defaults];
}

function endOfPreamble(file: PhpFile, declaration: Declaration): number {
  const last = declaration.modifiers.at(-1) ?? declaration.attributeGroups.at(-1);
  return last ? file.skipTrivia(last.end) : declaration.start;
}
