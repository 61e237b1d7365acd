import { copyOf, type Piece } from '#editing';
import type { Located, Symbols } from '#symbols';
import type { Method, Node } from '#syntax';

/**
 * Copies a method's parameters for an override in another file, without the modifiers that promote
 * them. It gives nothing if a type, an attribute or a default value cannot be copied there.
 */
export function copyParameters(
  symbols: Symbols,
  { file, node }: Located<Method>,
): Piece[][] | undefined {
  const copy = (part: Node | null, before: string, after: string) => {
    const pieces = part ? copyOf(symbols, file, part) : [];
    return part && pieces ? [before, ...pieces, after] : pieces;
  };
  const parameters = node.parameters.map((parameter) => [
    ...parameter.attributeGroups.map((group) => copy(group, '', ' ')),
    copy(parameter.type, '', ' '),
    [`${parameter.isReference ? '&' : ''}$${parameter.name.text}`],
    copy(parameter.default, ' = ', ''),
  ]);
  if (parameters.flat().includes(undefined)) return undefined;
  return parameters.map((parts) => parts.flatMap((part) => part ?? []));
}
