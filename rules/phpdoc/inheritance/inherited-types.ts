/** What the declarations above a method or a property say of its types. */
import type { ClassInfo, Member, MethodInfo } from '#symbols';
import {
  asInheritedBy,
  documentedTypeOf,
  inheritedDocsOf,
  type SignatureDoc,
  type Type,
  type TypeSystem,
} from '#types';

/** A parameter's position, or the result. */
export type Place = number | 'return';

export interface InheritedType<From extends Member = Member> {
  from: From;
  type: Type;
}

export function typeAt(doc: SignatureDoc, place: Place): Type | undefined {
  return place === 'return' ? doc.returnType : doc.parameters[place]?.type;
}

/** For each place, what the docblocks of the overridden methods say of it, nearest first. */
export function inheritedTypesOf(
  system: TypeSystem,
  method: MethodInfo,
): (place: Place) => InheritedType<MethodInfo>[] {
  const docs = system.remember(inheritedDocsOf, method, []);
  return (place) =>
    docs.flatMap(({ from, doc }) => {
      const type = typeAt(doc, place);
      return type ? { from, type } : [];
    });
}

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
