/**
 * Finds the classes and names behind a type, for a value that is the receiver of `->` or `::`, or
 * is called.
 */

import type { ClassInfo } from '#symbols';
import { foldCase, isRelativeClassName, withoutLeadingSeparator } from '#syntax';
import { relativeClassType } from './declared/native-types.ts';
import {
  membersOf,
  NEVER,
  type ObjectType,
  objectOf,
  stringValueOf,
  type Type,
  UNKNOWN,
} from './model/type.ts';
import { mapUnion } from './model/union.ts';
import type { TypeSystem } from './type-system.ts';

const NO_OBJECTS = new Set([
  'null',
  'void',
  'bool',
  'int',
  'float',
  'string',
  'classString',
  'array',
  'resource',
]);

/**
 * The known classes of a type that is not a union: one for `User`, and two for
 * `Countable&Traversable`.
 */
export function objectsIn(
  system: TypeSystem,
  type: Type,
): { object: ObjectType; info: ClassInfo }[] {
  if (type.kind === 'template') return objectsIn(system, type.bound);
  if (type.kind === 'intersection') return type.types.flatMap((part) => objectsIn(system, part));
  const info = type.kind === 'object' ? system.findClass(type.name) : undefined;
  return info ? [{ object: type as ObjectType, info }] : [];
}

/** The members of a union that can be objects: `User` for `User|false|null`. */
export function receiversIn(type: Type): Type[] {
  if (type.kind === 'object' || type.kind === 'unknown') return [type];
  return membersOf(type).flatMap((member) => {
    if (member.kind === 'template' && member.bound.kind === 'union')
      return receiversIn(member.bound);
    return NO_OBJECTS.has(member.kind) ? [] : member;
  });
}

/**
 * The type of an instance of the class that a value names, as `$class` does in `new $class` or
 * `$class::make()`.
 */
export function instanceTypeOf(type: Type, caller?: ClassInfo): Type {
  return mapUnion(type, (member) => {
    if (member.kind === 'classString') return member.object;
    if (member.kind === 'template' && receiversIn(member.bound).length === 0)
      return instanceTypeOf(member.bound, caller);
    if (member.kind !== 'string')
      return member.kind === 'null' || member.kind === 'bool' ? NEVER : member;
    const name = stringValueOf(member);
    if (name === undefined) return UNKNOWN;
    if (isRelativeClassName(foldCase(name))) return relativeClassType(foldCase(name), caller);
    return { ...objectOf(withoutLeadingSeparator(name)), isExact: true };
  });
}

/** Every value of a union of literal strings, ignoring `null`. Undefined unless all are known. */
export function stringValuesOf(type: Type): string[] | undefined {
  const values = membersOf(type)
    .filter(({ kind }) => kind !== 'null')
    .map(stringValueOf);
  return values.length > 0 && values.every((value) => value !== undefined) ? values : undefined;
}

/** What a callable names: a function, or a method on a receiver. */
export type CallableParts = { name: string } | { name: string; receiver: Type };

/**
 * What a value names when it is called: `'f'`, `'A::m'`, `[$a, 'm']` or an object with
 * `__invoke()`. `type` must not be a union.
 */
export function callablePartsOf(
  system: TypeSystem,
  type: Type,
  caller?: ClassInfo,
): CallableParts[] {
  if (objectsIn(system, type).length > 0) return [{ receiver: type, name: '__invoke' }];
  if (type.kind === 'string' && typeof type.value === 'string') {
    const [owner = '', name] = type.value.split('::');
    if (name === undefined) return [{ name: withoutLeadingSeparator(owner) }];
    return [{ receiver: instanceTypeOf({ kind: 'string', value: owner }, caller), name }];
  }
  const [owner, method] =
    type.kind === 'array' && type.shape?.size === 2 ? [type.shape.get(0), type.shape.get(1)] : [];
  if (!owner || !method) return [];
  const names = stringValuesOf(method.type) ?? [];
  return receiversIn(instanceTypeOf(owner.type, caller)).flatMap((receiver) =>
    names.map((name) => ({ receiver, name })),
  );
}
