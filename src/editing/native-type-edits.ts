import type {
  Declaration,
  FunctionDeclaration,
  Method,
  Parameter,
  PhpFile,
  PropertyList,
} from '#syntax';
import type { Piece } from './code.ts';
import { type Edit, insertionAt } from './fix.ts';
import { insertionBeforeToken } from './word-boundaries.ts';

/**
 * Gives a native type to a parameter or property that has none, or a return type to a function.
 *
 * `public $name;` starts as `null`, but `public ?string $name;` starts uninitialised. With
 * `startsAsNull`, a property that has no default gets `= null`.
 */
export function declareNativeType(
  file: PhpFile,
  node: Parameter | PropertyList | Method | FunctionDeclaration,
  type: Piece,
  { startsAsNull = false } = {},
): Edit[] {
  if ('parameterList' in node) return [insertionAt(file, node.parameterList.end, ': ', type)];
  const insertion = insertionBeforeToken(file, endOfModifiers(file, node), type, ' ');
  if (node.kind === 'parameter' || !startsAsNull) return [insertion];
  const withoutDefault = node.properties.filter((property) => !property.default);
  return [insertion, ...withoutDefault.map(({ end }) => insertionAt(file, end, ' = null'))];
}

function endOfModifiers(file: PhpFile, declaration: Declaration): number {
  const last = declaration.modifiers.at(-1) ?? declaration.attributeGroups.at(-1);
  return last ? file.skipTrivia(last.end) : declaration.start;
}
