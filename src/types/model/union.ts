/** Builds and simplifies union types. */
import { typeKeyOf } from './describe.ts';
import {
  type ArrayType,
  BOOL,
  isScalar,
  literalOf,
  MIXED,
  membersOf,
  NEVER,
  type Type,
  UNKNOWN,
} from './type.ts';

/**
 * A union with more literals, array shapes or members than these is widened, which keeps operations
 * on it cheap.
 */
const MAX_LITERALS = 64;
const MAX_ARRAYS = 4;
const MAX_MEMBERS = 256;

export function unionOf(types: readonly Type[]): Type {
  const [first = NEVER] = types;
  if (types.every((type) => type === first)) return first;
  if (types.includes(UNKNOWN)) return UNKNOWN;
  const unique = new Map<string, Type>();
  for (const type of types) {
    for (const member of membersOf(type)) unique.set(typeKeyOf(member), member);
  }
  if (unique.has('unknown')) return UNKNOWN;
  if (unique.has('mixed')) return MIXED;
  const members = mergeArrays(absorbLiterals(unique));
  if (members.length > MAX_MEMBERS) return UNKNOWN;
  return members.length > 1 ? { kind: 'union', types: members } : (members[0] ?? NEVER);
}

export function union(...types: Type[]): Type {
  return unionOf(types);
}

/** Applies a function to each member of a union, and returns the union of the results. */
export function mapUnion(type: Type, change: (member: Type) => Type): Type {
  if (type.kind !== 'union') return type.kind === 'never' ? type : change(type);
  const changed = type.types.map(change);
  return changed.every((member, index) => member === type.types[index]) ? type : unionOf(changed);
}

export function filterUnion(type: Type, keeps: (member: Type) => boolean): Type {
  return mapUnion(type, (member) => (keeps(member) ? member : NEVER));
}

export function withoutNull(type: Type): Type {
  return filterUnion(type, ({ kind }) => kind !== 'null' && kind !== 'void');
}

function absorbLiterals(unique: Map<string, Type>): Type[] {
  if (unique.has('true') && unique.has('false')) unique.set('bool', BOOL);
  if (unique.size > MAX_LITERALS) {
    for (const member of unique.values()) {
      if (isScalar(member)) unique.set(member.kind, { kind: member.kind });
    }
  }
  return [...unique].flatMap(([key, member]) => {
    const general = member.kind === 'classString' ? 'string' : isScalar(member) ? member.kind : key;
    return general !== key && unique.has(general) ? [] : member;
  });
}

/**
 * Merges the arrays in a union into one. A few shapes are kept apart, since `[$a, 'x']|[$b, 'y']`
 * tells which method goes with which object.
 */
function mergeArrays(members: Type[]): Type[] {
  const arrays = members.filter((member) => member.kind === 'array');
  if (arrays.length < 2 || (arrays.length <= MAX_ARRAYS && arrays.every(({ shape }) => shape)))
    return members;
  return [...members.filter(({ kind }) => kind !== 'array'), flattenArrays(arrays)];
}

/** One array, with no shape, that holds whatever any of these can. */
export function flattenArrays(arrays: readonly ArrayType[]): ArrayType {
  const entries = arrays.flatMap(({ shape }) => [...(shape ?? [])]);
  return {
    kind: 'array',
    key: unionOf([...arrays.map(({ key }) => key), ...entries.map(([key]) => literalOf(key))]),
    value: unionOf([...arrays.map(({ value }) => value), ...entries.map(([, { type }]) => type)]),
    isList: arrays.every(({ isList }) => isList),
    isNonEmpty: arrays.every(({ isNonEmpty }) => isNonEmpty),
  };
}

/** Drops the exact value from a type: `3` becomes `int`, and `Status::Open` becomes `Status`. */
export function generalize(type: Type): Type {
  return mapUnion(type, (member) => {
    if (isScalar(member)) return member.value === undefined ? member : { kind: member.kind };
    if (member.kind === 'object') return { ...member, isExact: undefined, enumCase: undefined };
    if (member.kind === 'classString') return { ...member, object: generalize(member.object) };
    if (member.kind !== 'array') return member;
    if (!member.shape || member.isList) {
      const flat = flattenArrays([member]);
      return flat.value.kind === 'never'
        ? member
        : { ...flat, key: generalize(flat.key), value: generalize(flat.value) };
    }
    const entries = [...member.shape].map(
      ([key, entry]) => [key, { ...entry, type: generalize(entry.type) }] as const,
    );
    return { ...member, shape: new Map(entries) };
  });
}
