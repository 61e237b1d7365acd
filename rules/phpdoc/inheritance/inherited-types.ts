/** The types that a method inherits from the docblocks of parents and interfaces. */
import type { Member, MethodInfo } from '#symbols';
import { inheritedDocsOf, type SignatureDoc, type Type, type TypeSystem } from '#types';

/** A parameter, by its position, or the return value. */
export type SignaturePart = number | 'return';

export interface InheritedType<From extends Member = Member> {
  /** The overridden method or property. */
  from: From;
  type: Type;
}

export function typeAt(doc: SignatureDoc, part: SignaturePart): Type | undefined {
  return part === 'return' ? doc.returnType : doc.parameters[part]?.type;
}

/**
 * Gives a look-up: for a parameter or the return value, the types that the overridden methods
 * document for it, nearest ancestor first.
 */
export function inheritedTypesOf(
  system: TypeSystem,
  method: MethodInfo,
): (part: SignaturePart) => InheritedType<MethodInfo>[] {
  const docs = system.remember(inheritedDocsOf, method, []);
  return (part) =>
    docs.flatMap(({ from, doc }) => {
      const type = typeAt(doc, part);
      return type ? { from, type } : [];
    });
}
