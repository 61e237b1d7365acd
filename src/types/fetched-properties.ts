import type { ClassInfo, PropertyInfo } from '#symbols';
import type { PropertyFetch } from '#syntax';
import type { FileTypes } from './file-types.ts';
import { visibleMember } from './members.ts';
import type { Type } from './model/type.ts';
import { objectsIn, receiversIn } from './receivers.ts';

/**
 * The known classes that a value of this type can be an instance of: `A` and `B` for `A|B|null`.
 */
export function possibleClassesOf({ system }: FileTypes, type: Type): ClassInfo[] {
  return receiversIn(type).flatMap((each) => objectsIn(system, each).map(({ info }) => info));
}

/** The declared properties that `$object->name` can refer to, one for each possible class. */
export function propertiesFetchedBy(
  types: FileTypes,
  node: PropertyFetch,
  name: string,
): PropertyInfo[] {
  const propertiesOfCaller = types.classAt(node)?.properties;
  return possibleClassesOf(types, types.of(node.object)).flatMap(
    (info) => visibleMember(info.properties, propertiesOfCaller, info, name) ?? [],
  );
}
