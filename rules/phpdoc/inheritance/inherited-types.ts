/** The types that a method or a property inherits from the docblocks of parents and interfaces. */
import type { ClassInfo, Member, MethodInfo } from '#symbols';
import {
  asInheritedBy,
  documentedTypeOf,
  inheritedDocsOf,
  type SignatureDoc,
  type Type,
  type TypeSystem,
} from '#types';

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

/**
 * The `@var` type of the parent's property of this name, with its templates filled in: `T` is
 * `User` in a class with `@extends Repository<User>`.
 */
export function inheritedPropertyTypeOf(
  system: TypeSystem,
  owner: ClassInfo,
  name: string,
): InheritedType | undefined {
  const from = owner.parent?.properties.find(name);
  if (!from || from.visibility === 'private') return undefined;
  const type = documentedTypeOf(system, from);
  return type && { from, type: asInheritedBy(system, owner, from.owner, type) };
}
