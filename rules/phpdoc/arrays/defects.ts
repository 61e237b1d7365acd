/** Finds how an array certainly fails to be a `list`, or a shape such as `array{id: int}`. */
import {
  type ArrayType,
  isScalar,
  isSupertypeOf,
  listOf,
  literalOf,
  MIXED,
  membersOf,
  somePart,
  type Type,
  type TypeSystem,
} from '#types';

/**
 * Whether the type has a `list` or a shape anywhere in it. Only then is there anything to check.
 */
export function hasListOrShape(type: Type): boolean {
  return somePart(type, (part) => part.kind === 'array' && (part.isList || !!part.shape));
}

/**
 * The defect as words for a message, such as `is no list` or `lacks the key 'id'`. Either type can
 * be a union, so there is a defect only if every given array fails every declared one.
 */
export function defectOf(system: TypeSystem, declared: Type, given: Type): string | undefined {
  const alternatives = membersOf(declared).filter(
    (type) => !isScalar(type) && type.kind !== 'null',
  );
  const defects = membersOf(given).flatMap((array) =>
    alternatives.map((wanted) =>
      wanted.kind === 'array' && array.kind === 'array'
        ? defectOfArray(system, wanted, array)
        : undefined,
    ),
  );
  return defects.every(Boolean) ? defects[0] : undefined;
}

function defectOfArray(
  system: TypeSystem,
  wanted: ArrayType,
  given: ArrayType,
): string | undefined {
  if (wanted.isList && !wanted.shape && isSupertypeOf(system, listOf(MIXED), given) === 'no')
    return 'is no list';
  for (const [key, { isOptional }] of wanted.shape ?? []) {
    if (isOptional || given.shape?.has(key)) continue;
    if (given.value.kind === 'never' || isSupertypeOf(system, given.key, literalOf(key)) === 'no')
      return `lacks the key ${quoted(key)}`;
  }
  for (const [key, { type, isOptional }] of given.shape ?? []) {
    const declared = wanted.shape?.get(key)?.type ?? wanted.value;
    const defect = !isOptional && defectOf(system, declared, type);
    if (defect) return `has an entry ${quoted(key)} that ${defect}`;
  }
  return undefined;
}

function quoted(key: string | number): string {
  return typeof key === 'string' ? `'${key}'` : `${key}`;
}
