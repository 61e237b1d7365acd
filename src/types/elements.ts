/**
 * The types of the keys and elements of arrays and other collections, and how writes change them.
 */

import { typeArgumentsAs } from './generics.ts';
import { implicitCallType } from './members.ts';
import {
  ANY_ARRAY,
  ARRAY_KEY,
  type ArrayType,
  arrayOf,
  EMPTY_ARRAY,
  INT,
  isMixedOrUnknown,
  literalOf,
  membersOf,
  NEVER,
  NULL,
  type ObjectType,
  STRING,
  shapeOf,
  stringValueOf,
  type Type,
  UNKNOWN,
} from './model/type.ts';
import { flattenArrays, generalize, mapUnion, union, unionOf } from './model/union.ts';
import type { TypeSystem } from './type-system.ts';

export interface Iteration {
  key: Type;
  value: Type;
}

const UNKNOWN_ITERATION: Iteration = { key: UNKNOWN, value: UNKNOWN };
const MAX_SHAPE_ENTRIES = 128;
const MAX_AGGREGATES = 4;

/** The types of `$key` and `$value` in `foreach ($collection as $key => $value)`. */
export function iteratedTypesOf(system: TypeSystem, type: Type, depth = 0): Iteration {
  switch (type.kind) {
    case 'array':
      return type.shape ? flattenArrays([type]) : type;
    case 'iterable':
      return type;
    case 'object':
      return iterationOfObject(system, type, depth);
    case 'template':
      return iteratedTypesOf(system, type.bound, depth);
    case 'union': {
      const parts = type.types.map((member) => iteratedTypesOf(system, member, depth));
      return {
        key: unionOf(parts.map(({ key }) => key)),
        value: unionOf(parts.map(({ value }) => value)),
      };
    }
    case 'intersection': {
      const parts = type.types.map((part) => iteratedTypesOf(system, part, depth));
      return parts.findLast(({ value }) => !isMixedOrUnknown(value)) ?? UNKNOWN_ITERATION;
    }
    default:
      return type.kind === 'null' || type.kind === 'bool'
        ? { key: NEVER, value: NEVER }
        : UNKNOWN_ITERATION;
  }
}

function iterationOfObject(system: TypeSystem, type: ObjectType, depth: number): Iteration {
  const [key = UNKNOWN, value = UNKNOWN] = typeArgumentsAs(system, type, 'Traversable') ?? [];
  if (!isMixedOrUnknown(value) || depth > MAX_AGGREGATES) return { key, value };
  const info = system.findClass(type.name);
  if (info?.isSubtypeOf('IteratorAggregate') === 'yes') {
    return iteratedTypesOf(system, implicitCallType(system, type, 'getIterator'), depth + 1);
  }
  if (info?.isSubtypeOf('Iterator') !== 'yes') return UNKNOWN_ITERATION;
  return {
    key: implicitCallType(system, type, 'key'),
    value: implicitCallType(system, type, 'current'),
  };
}

/** The type of `$container[$offset]`. */
export function offsetValueTypeOf(system: TypeSystem, container: Type, offset: Type): Type {
  return mapUnion(container, (member) => {
    switch (member.kind) {
      case 'array':
        return offsetOfArray(member, offset);
      case 'string':
      case 'classString':
        return STRING;
      case 'null':
      case 'bool':
        return NULL;
      case 'template':
        return offsetValueTypeOf(system, member.bound, offset);
      case 'intersection':
        return (
          member.types
            .map((part) => offsetValueTypeOf(system, part, offset))
            .find((each) => !isMixedOrUnknown(each)) ?? UNKNOWN
        );
      case 'iterable':
        return member.value;
      case 'object':
        return implicitCallType(system, member, 'offsetGet');
      default:
        return UNKNOWN;
    }
  });
}

function offsetOfArray(array: ArrayType, offset: Type): Type {
  const found = mapUnion(offset, (member) => {
    const key = keyValueOf(member);
    if (key === undefined) return flattenArrays([array]).value;
    return array.shape?.get(key)?.type ?? array.value;
  });
  return found.kind === 'never' ? NULL : found;
}

/**
 * The array key that a literal type stands for, as PHP stores it: `'1'` is `1`. Undefined if the
 * value is not known.
 */
export function keyValueOf(type: Type): string | number | undefined {
  if (type.kind === 'int') return type.value as number | undefined;
  const text = stringValueOf(type);
  if (text === undefined || !/^(?:0|-?[1-9]\d*)$/.test(text)) return text;
  return Number.isSafeInteger(Number(text)) ? Number(text) : undefined;
}

/**
 * The type of a key once PHP has stored it. A `string` key may become an `int`, as `'1'` does.
 * Docblocks ignore that by convention, so only guaranteed types allow for it.
 */
export function storedKeyOf({ trustsDocs }: TypeSystem, offset: Type): Type {
  if (trustsDocs) return offset;
  return mapUnion(offset, (member) => (member.kind === 'string' ? literalKeyOf(member) : member));
}

function literalKeyOf(offset: Type): Type {
  const key = keyValueOf(offset);
  return key === undefined ? ARRAY_KEY : literalOf(key);
}

/** The container after `$container[$offset] = $value`, or `$container[] = $value`. */
export function withOffset(container: Type, offset: Type | undefined, value: Type): Type {
  return mapUnion(container, (member) => {
    if (member.kind === 'string' || member.kind === 'classString') return STRING;
    // Writing to an element of `null` or `false` makes an array. On `true`, PHP throws.
    const array = member.kind === 'null' || member.kind === 'bool' ? EMPTY_ARRAY : member;
    return array.kind === 'array' ? arrayWith(array, offset, value) : member;
  });
}

export function arrayWith(array: ArrayType, offset: Type | undefined, value: Type): ArrayType {
  const key = offset ? keyValueOf(offset) : nextKeyOf(array);
  if (array.shape && key !== undefined && array.shape.size < MAX_SHAPE_ENTRIES) {
    return shapeOf(new Map(array.shape).set(key, { type: value, isOptional: false }), array);
  }
  const added = arrayOf(offset ? asKey(offset) : INT, value);
  const merged = flattenArrays([array, { ...added, isList: !offset }]);
  return { ...merged, key: generalize(merged.key), isNonEmpty: true };
}

function nextKeyOf({ shape, isList, value }: ArrayType): number | undefined {
  const hasKnownLength =
    isList &&
    value.kind === 'never' &&
    [...(shape?.values() ?? [])].every(({ isOptional }) => !isOptional);
  return hasKnownLength ? shape?.size : undefined;
}

function asKey(offset: Type): Type {
  const isKey = membersOf(offset).every(({ kind }) =>
    ['int', 'string', 'classString', 'template'].includes(kind),
  );
  return isKey ? offset : ARRAY_KEY;
}

/** The container after `unset($container[$offset])`. */
export function withoutOffset(container: Type, offset: Type): Type {
  return mapUnion(container, (array) => {
    if (array.kind !== 'array') return array;
    const key = keyValueOf(offset);
    if (!array.shape || key === undefined)
      return { ...flattenArrays([array]), isList: false, isNonEmpty: false };
    // An append does not reuse the removed key, so the array can no longer be treated as a list.
    return {
      ...shapeOf(new Map([...array.shape].filter(([other]) => other !== key)), array),
      isList: false,
    };
  });
}

/** The array after `[...$array, ...$spread]`. */
export function withSpread(system: TypeSystem, array: ArrayType, spread: Type): ArrayType {
  const isSealedShape = spread.kind === 'array' && spread.shape && spread.value.kind === 'never';
  const entries = isSealedShape ? [...(spread.shape ?? [])] : [];
  if (isSealedShape && entries.every(([, { isOptional }]) => !isOptional)) {
    return entries.reduce(
      (result, [key, { type }]) =>
        arrayWith(result, typeof key === 'string' ? literalOf(key) : undefined, type),
      array,
    );
  }
  const { key, value } = iteratedTypesOf(system, spread);
  const isList = membersOf(key).every(({ kind }) => kind === 'int');
  const merged = flattenArrays([
    array,
    { ...ANY_ARRAY, key: isList ? INT : union(INT, asKey(key)), value, isList },
  ]);
  return { ...merged, key: generalize(merged.key), isNonEmpty: array.isNonEmpty };
}
