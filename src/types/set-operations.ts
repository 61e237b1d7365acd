/**
 * Set operations on types: intersection, difference and union, and the truthy or falsy part of one.
 */

import type { Answer } from '#symbols';
import { intersectionOf } from './model/intersection.ts';
import { somePart } from './model/traverse.ts';
import {
  arrayOf,
  EMPTY_ARRAY,
  FALSE,
  type IterableType,
  isMixedOrUnknown,
  isScalar,
  literalOf,
  membersOf,
  NEVER,
  NULL,
  objectOf,
  TRUE,
  type Type,
} from './model/type.ts';
import { filterUnion, mapUnion, union, unionOf } from './model/union.ts';
import { isSupertypeOf } from './subtyping.ts';
import type { TypeSystem } from './type-system.ts';

/** The type of the values that belong to both types. `int|null` and `int|string` give `int`. */
export function intersect(system: TypeSystem, first: Type, second: Type): Type {
  if (isMixedOrUnknown(first)) return second.kind === 'unknown' ? first : second;
  if (isMixedOrUnknown(second)) return first;
  const both = mapUnion(first, (left) =>
    mapUnion(second, (right) => intersectMembers(system, left, right)),
  );
  return both === first ? first : joinTypes(system, membersOf(both));
}

function intersectMembers(system: TypeSystem, left: Type, right: Type): Type {
  const answer = isSupertypeOf(system, right, left);
  if (answer !== 'unknown') return answer === 'yes' ? left : NEVER;
  if (left.kind === 'iterable' && right.kind === 'array' && isMixedOrUnknown(right.value)) {
    return arrayOf(intersect(system, left.key, right.key), left.value);
  }
  const reverse = isSupertypeOf(system, left, right);
  if (reverse === 'no') return NEVER;
  const keepsElements =
    left.kind === 'iterable' && right.kind === 'object' && !isMixedOrUnknown(left.value);
  if (reverse === 'yes' && !keepsElements) return right;
  if (left.kind === 'template' || [left, right].every(isObjectLike))
    return intersectionOf([left, right]);
  return right.kind === 'callable' || right.kind === 'iterable' ? left : right;
}

function isObjectLike({ kind }: Type): boolean {
  return ['object', 'intersection', 'template', 'iterable', 'callable'].includes(kind);
}

/** The values of the first type that are not of the second. `User|null` less `null` is `User`. */
export function subtract(system: TypeSystem, type: Type, removed: Type): Type {
  if (removed.kind === 'never') return type;
  return mapUnion(type, (member) => {
    if (isSupertypeOf(system, removed, member) === 'yes') return NEVER;
    const alternatives = alternativesOf(system, member, removed);
    return alternatives
      ? unionOf(alternatives.filter((each) => isSupertypeOf(system, removed, each) !== 'yes'))
      : member;
  });
}

/**
 * Splits a type into its few alternatives, so that one can be removed: `bool` into `true` and
 * `false`, an enum into its cases, and `iterable`, less arrays, into `Traversable`.
 */
function alternativesOf(system: TypeSystem, type: Type, removed: Type): Type[] | undefined {
  if (type.kind === 'bool' && type.value === undefined) return [TRUE, FALSE];
  if (type.kind === 'iterable' && removed.kind === 'array')
    return [objectOf('Traversable', [type.key, type.value])];
  if (type.kind !== 'object' || type.enumCase || removed.kind !== 'object' || !removed.enumCase)
    return undefined;
  const cases = system
    .findClass(type.name)
    ?.summary.constants.filter(({ isEnumCase }) => isEnumCase);
  return cases?.length
    ? cases.map(({ name }) => ({ ...objectOf(type.name), enumCase: name }))
    : undefined;
}

/**
 * The union of some types, without the classes that another member already covers: `Admin` and its
 * parent `User` give `User`.
 */
export function joinTypes(system: TypeSystem, types: readonly Type[]): Type {
  const whole = unionOf(types);
  const objects = membersOf(whole).filter(
    ({ kind }) => kind === 'object' || kind === 'intersection' || kind === 'template',
  );
  if (objects.length < 2 || objects.length > 20 || types.includes(whole)) return whole;
  const covered = new Set<Type>();
  for (const inner of objects) {
    const covers = (outer: Type) =>
      outer !== inner && !covered.has(outer) && isSupertypeOf(system, outer, inner) === 'yes';
    if (objects.some(covers)) covered.add(inner);
  }
  return filterUnion(whole, (member) => !covered.has(member));
}

const FALSY = union(NULL, FALSE, literalOf(0), literalOf(''), literalOf('0'), EMPTY_ARRAY, {
  kind: 'float',
  value: 0,
});

export function truthyPart(system: TypeSystem, type: Type): Type {
  return mapUnion(subtract(system, type, FALSY), (member) =>
    member.kind === 'array' && !member.shape ? { ...member, isNonEmpty: true } : member,
  );
}

export function falsyPart(system: TypeSystem, type: Type): Type {
  return mapUnion(type, (member) => {
    // Objects are truthy, except an empty `SimpleXMLElement`, and a `GMP` or `BcMath\Number` of
    // zero.
    if (member.kind === 'object')
      return /^(?:SimpleXML|GMP$|BcMath\\)/i.test(member.name) ? member : NEVER;
    if (member.kind === 'bool') return member.value ? NEVER : FALSE;
    if (isScalar(member) || member.kind === 'array')
      return isSupertypeOf(system, FALSY, member) === 'no' ? NEVER : member;
    return ['intersection', 'callable', 'classString', 'resource'].includes(member.kind)
      ? NEVER
      : member;
  });
}

/** Whether `(bool) $value` is false for every value of the type (`yes`), or for none (`no`). */
export function isFalsy(system: TypeSystem, type: Type): Answer {
  if (falsyPart(system, type).kind === 'never') return 'no';
  return truthyPart(system, type).kind === 'never' ? 'yes' : 'unknown';
}

/**
 * Narrows a native type by what is claimed of it, usually in a docblock: `array` and `list<User>`
 * give `list<User>`. Where the two contradict each other, the native type wins.
 */
export function refineNativeType(
  system: TypeSystem,
  native: Type,
  documented: Type | undefined,
): Type {
  if (!documented || documented.kind === 'unknown') return native;
  if (isMixedOrUnknown(native)) return documented;
  const isUnresolved = somePart(
    documented,
    ({ kind }) => kind === 'conditional' || kind === 'projection',
  );
  if (isUnresolved || documented.kind === 'never') return documented;
  return mapUnion(native, (allowed) => {
    const narrower = membersOf(documented).filter((claimed) => narrows(system, allowed, claimed));
    if (narrower.length > 0)
      return unionOf(narrower.map((claimed) => keepStatic(allowed, claimed)));
    const elements = membersOf(documented).find(({ kind }) => kind === 'iterable');
    return elements?.kind === 'iterable' ? withElements(system, allowed, elements) : allowed;
  });
}

function withElements(system: TypeSystem, allowed: Type, elements: IterableType): Type {
  if (allowed.kind === 'array')
    return arrayOf(isMixedOrUnknown(elements.key) ? allowed.key : elements.key, elements.value);
  const isTraversable = isSupertypeOf(system, objectOf('Traversable'), allowed) === 'yes';
  return isTraversable ? intersectionOf([allowed, elements]) : allowed;
}

function narrows(system: TypeSystem, allowed: Type, claimed: Type): boolean {
  if (allowed.kind === 'null') return false;
  const plain = allowed.kind === 'object' && allowed.isStatic ? objectOf(allowed.name) : allowed;
  const answer = isSupertypeOf(system, plain, claimed);
  if (answer === 'yes') return true;
  return (
    answer === 'unknown' &&
    (claimed.kind === 'template' || (claimed.kind === 'array' && plain.kind === 'array'))
  );
}

function keepStatic(allowed: Type, claimed: Type): Type {
  const isStatic =
    allowed.kind === 'object' &&
    allowed.isStatic &&
    claimed.kind === 'object' &&
    claimed.name === allowed.name;
  return isStatic ? { ...claimed, isStatic: true } : claimed;
}
