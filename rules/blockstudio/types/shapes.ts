import { arrayOf, MIXED, NULL, STRING, shapeOf, type Type, union } from '#types';

export const STRING_KEYED_ARRAY = arrayOf(STRING, MIXED);
/** Makes a shape open: it may have further string keys, with any value. */
export const OTHER_KEYS = { key: STRING, value: MIXED };

export function nullable(type: Type): Type {
  return union(type, NULL);
}

/** An array with these keys, and perhaps others. */
export function shapeWith(types: Record<string, Type>, isOptional = false): Type {
  const entries = Object.entries(types).map(([key, type]) => [key, { type, isOptional }] as const);
  return shapeOf(new Map(entries), OTHER_KEYS);
}
