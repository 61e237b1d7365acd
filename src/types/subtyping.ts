/** Decides whether one type is a subtype of another. */
import { type Answer, allOf, answerOf, anyOf } from '#symbols';
import { sameName } from '#syntax';
import { iteratedTypesOf } from './elements.ts';
import { typeArgumentsAs } from './generics.ts';
import { isSameType } from './model/describe.ts';
import {
  ANY_OBJECT,
  type ArrayType,
  type IterableType,
  isMixedOrUnknown,
  isScalar,
  literalOf,
  membersOf,
  type ObjectType,
  type ScalarType,
  stringValueOf,
  type Type,
} from './model/type.ts';
import { flattenArrays, union } from './model/union.ts';
import type { TypeSystem } from './type-system.ts';

/**
 * As PHPStan's `isSuperTypeOf`: "yes" if every value of `inner` is a value of `outer`, "no" if none
 * is, and otherwise "unknown". So `int|null` is a supertype of `int`, and the reverse is "unknown".
 */
export function isSupertypeOf(system: TypeSystem, outer: Type, inner: Type): Answer {
  if (outer.kind === 'mixed' || inner.kind === 'never') return 'yes';
  if (outer.kind === 'never') return 'no';
  if (outer.kind === 'unknown' || isMixedOrUnknown(inner)) return 'unknown';
  if (isSameType(outer, inner)) return 'yes';
  if (inner.kind === 'union')
    return commonAnswer(inner.types.map((member) => isSupertypeOf(system, outer, member)));
  if (outer.kind === 'union') {
    const direct = anyOf(outer.types.map((member) => isSupertypeOf(system, member, inner)));
    return direct === 'unknown' && inner.kind === 'template'
      ? isSupertypeOf(system, outer, inner.bound)
      : direct;
  }
  if (outer.kind === 'intersection')
    return allOf(outer.types.map((part) => isSupertypeOf(system, part, inner)));
  if (inner.kind === 'intersection') {
    const answers = inner.types.map((part) => isSupertypeOf(system, outer, part));
    return answers.includes('yes') ? 'yes' : allOf(answers);
  }
  if (inner.kind === 'conditional')
    return isSupertypeOf(system, outer, union(inner.consequent, inner.alternate));
  if (outer.kind === 'template') return atMostUnknown(isSupertypeOf(system, outer.bound, inner));
  if (inner.kind === 'template') return isSupertypeOf(system, outer, inner.bound);
  return inner.kind === 'projection' ? 'unknown' : isSupertypeOfSingle(system, outer, inner);
}

function isSupertypeOfSingle(system: TypeSystem, outer: Type, inner: Type): Answer {
  switch (outer.kind) {
    case 'null':
    case 'void':
      return answerOf(inner.kind === 'null' || inner.kind === 'void');
    case 'resource':
      return 'no';
    case 'bool':
    case 'int':
    case 'float':
    case 'string':
      return isScalarSupertype(outer, inner);
    case 'classString':
      if (inner.kind === 'classString') return isSupertypeOf(system, outer.object, inner.object);
      return inner.kind === 'string' || inner.kind === 'callable' ? 'unknown' : 'no';
    case 'array':
      if (inner.kind === 'array') return isArraySupertype(system, outer, inner);
      return inner.kind === 'iterable' || inner.kind === 'callable' ? 'unknown' : 'no';
    case 'iterable':
      return isIterableSupertype(system, outer, inner);
    case 'anyObject':
      if (inner.kind === 'object' || inner.kind === 'anyObject')
        return outer.shape ? 'unknown' : 'yes';
      return inner.kind === 'iterable' || inner.kind === 'callable' ? 'unknown' : 'no';
    case 'object':
      if (inner.kind === 'object') return isObjectSupertype(system, outer, inner);
      return atMostUnknown(isSupertypeOf(system, ANY_OBJECT, inner));
    case 'callable':
      return isCallable(system, inner);
    default:
      return 'unknown';
  }
}

function isScalarSupertype(outer: ScalarType, inner: Type): Answer {
  if (outer.kind === 'string' && inner.kind === 'callable') return 'unknown';
  const isClassName = outer.kind === 'string' && inner.kind === 'classString';
  if (!isClassName && inner.kind !== outer.kind) return 'no';
  if (outer.value === undefined) return outer.refinement ? 'unknown' : 'yes';
  const value = isScalar(inner) ? inner.value : stringValueOf(inner);
  return value === undefined ? 'unknown' : answerOf(value === outer.value);
}

function isArraySupertype(system: TypeSystem, outer: ArrayType, inner: ArrayType): Answer {
  const answers: Answer[] = [];
  const isEmpty = (array: ArrayType) => array.value.kind === 'never' && !array.shape?.size;
  if (outer.isNonEmpty && !inner.isNonEmpty) answers.push(isEmpty(inner) ? 'no' : 'unknown');
  if (outer.isList && !inner.isList) answers.push(cannotBeList(system, inner) ? 'no' : 'unknown');
  for (const [key, { isOptional }] of outer.shape ?? []) {
    if (isOptional || inner.shape?.get(key)?.isOptional === false) continue;
    answers.push(
      inner.shape?.has(key)
        ? 'unknown'
        : atMostUnknown(isSupertypeOf(system, inner.key, literalOf(key))),
    );
  }
  for (const [key, { type, isOptional }] of inner.shape ?? []) {
    const entry = outer.shape?.get(key);
    const fits = entry
      ? isSupertypeOf(system, entry.type, type)
      : allOf([
          isSupertypeOf(system, outer.key, literalOf(key)),
          isSupertypeOf(system, outer.value, type),
        ]);
    answers.push(isOptional && fits === 'no' ? 'unknown' : fits);
  }
  if (inner.value.kind !== 'never') {
    const { key, value } = flattenArrays([outer]);
    const fits = allOf([
      isSupertypeOf(system, key, inner.key),
      isSupertypeOf(system, value, inner.value),
    ]);
    // `list<int>` and `list<string>` still have the empty array in common.
    if (fits === 'no') answers.push(inner.isNonEmpty && !inner.shape ? 'no' : 'unknown');
    else answers.push(outer.shape ? 'unknown' : fits);
  }
  return allOf(answers);
}

function cannotBeList(system: TypeSystem, { shape, key, value, isNonEmpty }: ArrayType): boolean {
  if (!shape) return isNonEmpty && isSupertypeOf(system, key, literalOf(0)) === 'no';
  const entries = [...shape];
  const isSealedShape =
    value.kind === 'never' && entries.every(([, { isOptional }]) => !isOptional);
  return entries.some(
    ([name, { isOptional }], index) =>
      !isOptional && (typeof name === 'string' || (isSealedShape && name !== index)),
  );
}

function isIterableSupertype(system: TypeSystem, outer: IterableType, inner: Type): Answer {
  const traversable = { kind: 'object', name: 'Traversable', arguments: [] } as const;
  const isIterable =
    inner.kind === 'array' || inner.kind === 'iterable'
      ? 'yes'
      : isSupertypeOf(system, traversable, inner);
  if (isIterable !== 'yes') return isIterable;
  const { key, value } = iteratedTypesOf(system, inner);
  const fits = allOf([
    isSupertypeOf(system, outer.key, key),
    isSupertypeOf(system, outer.value, value),
  ]);
  return fits === 'yes' ? 'yes' : 'unknown';
}

function isObjectSupertype(system: TypeSystem, outer: ObjectType, inner: ObjectType): Answer {
  const isSameClass = sameName(outer.name, inner.name);
  const isSubclass = isSameClass || system.findClass(inner.name)?.isSubtypeOf(outer.name) === 'yes';
  if (!isSubclass) return canOverlap(system, outer, inner) ? 'unknown' : 'no';
  if (outer.enumCase)
    return inner.enumCase ? answerOf(inner.enumCase === outer.enumCase) : 'unknown';
  if (outer.isExact && !isSameClass) return 'no';
  if ((outer.isExact && !inner.isExact) || (outer.isStatic && !inner.isStatic)) return 'unknown';
  if (outer.signature) return 'unknown';
  if (outer.arguments.length === 0) return 'yes';
  const given = typeArgumentsAs(system, inner, outer.name);
  const fits = outer.arguments.every(
    (wanted, index) => given?.[index] && isSupertypeOf(system, wanted, given[index]) === 'yes',
  );
  return fits || outer.arguments.every(({ kind }) => kind === 'mixed') ? 'yes' : 'unknown';
}

/**
 * Whether one object could be of both classes, when `inner` is not known to be a subtype of
 * `outer`.
 */
function canOverlap(system: TypeSystem, outer: ObjectType, inner: ObjectType): boolean {
  const [outerClass, innerClass] = [system.findClass(outer.name), system.findClass(inner.name)];
  if (!outerClass || !innerClass || innerClass.isSubtypeOf(outer.name) !== 'no') return true;
  if (outerClass.kind === 'trait' || innerClass.kind === 'trait') return true;
  if (inner.isExact || innerClass.summary.isFinal) return false;
  if (outerClass.isSubtypeOf(inner.name) !== 'no') return true;
  return (
    !outer.isExact &&
    !outerClass.summary.isFinal &&
    (outerClass.isInterface || innerClass.isInterface)
  );
}

function isCallable(system: TypeSystem, inner: Type): Answer {
  if (inner.kind === 'callable') return 'yes';
  if (inner.kind !== 'object')
    return ['string', 'array', 'anyObject', 'iterable'].includes(inner.kind) ? 'unknown' : 'no';
  const info = system.findClass(inner.name);
  const invokes = sameName(inner.name, 'Closure')
    ? 'yes'
    : (info?.methods.has('__invoke') ?? 'unknown');
  return invokes === 'no' && !info?.summary.isFinal && !inner.isExact ? 'unknown' : invokes;
}

/** Whether a value could be `null`. */
export function isNullable(type: Type): boolean {
  return isMixedOrUnknown(type) || membersOf(type).some(({ kind }) => kind === 'null');
}

function commonAnswer(answers: Answer[]): Answer {
  return answers.every((answer) => answer === answers[0]) ? (answers[0] ?? 'yes') : 'unknown';
}

/** Turns "yes" into "unknown", where an answer shows only that two types share some values. */
function atMostUnknown(answer: Answer): Answer {
  return answer === 'no' ? 'no' : 'unknown';
}
