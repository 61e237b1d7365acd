/**
 * Resolves the shapes of docblocks: `array{id: int}`, `list{int, string}` and `object{id: int}`.
 */
import type { DocTypeOf } from '#syntax';
import {
  ARRAY_KEY,
  arrayOf,
  INT,
  MIXED,
  type ShapeEntry,
  shapeOf,
  type Type,
  UNKNOWN,
} from '../model/type.ts';
import { type DocContext, typeOfDoc, typeOfDocName } from './doc-types.ts';
import { typeOfConstantPattern } from './value-types.ts';

export function typeOfShape(node: DocTypeOf<'shape'>, context: DocContext): Type {
  const shape = new Map<string | number, ShapeEntry>();
  let nextIndex = 0;
  for (const { key, isOptional, type } of node.entries) {
    const name =
      typeof key === 'string' && key.includes('::')
        ? constantKeyOf(key, context)
        : (key ?? nextIndex);
    if (name === undefined) return arrayOf(ARRAY_KEY, UNKNOWN);
    if (typeof name === 'number') nextIndex = Math.max(nextIndex, name + 1);
    shape.set(name, { type: typeOfDoc(type, context), isOptional });
  }
  const word = node.base.text.toLowerCase();
  if (word === 'object') return { kind: 'anyObject', shape };
  if (!node.rest) return shapeOf(shape);
  const rest = node.rest.map((type) => typeOfDoc(type, context));
  const isList = word.endsWith('list');
  const key = rest.length > 1 ? (rest[0] as Type) : isList ? INT : ARRAY_KEY;
  return { ...shapeOf(shape, { key, value: rest.at(-1) ?? MIXED }), isList };
}

function constantKeyOf(text: string, context: DocContext): string | number | undefined {
  const [owner = '', name = ''] = text.split('::');
  const type = typeOfConstantPattern(context.system, typeOfDocName(owner, context), name);
  return type.kind === 'string' || type.kind === 'int'
    ? (type.value as string | number | undefined)
    : undefined;
}
