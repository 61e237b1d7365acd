import type { TypeNode } from '../nodes.ts';
import type { Cursor } from './cursor.ts';
import { atName, parseClassName } from './names.ts';

const KEYWORD_TYPES = new Set(
  'array callable bool int float string iterable object mixed void never null false true'.split(
    ' ',
  ),
);

export function parseOptionalType(cursor: Cursor): TypeNode | null {
  const startsType = atName(cursor) || ['?', '(', 'array', 'callable'].includes(cursor.kind);
  return startsType ? parseType(cursor) : null;
}

export function parseType(cursor: Cursor): TypeNode {
  const start = cursor.start;
  if (cursor.accept('?')) {
    const type = parseSingleType(cursor);
    return { kind: 'nullableType', start, end: cursor.end, type };
  }
  const first = parseUnionPart(cursor);
  if (!cursor.at('|')) return first;
  const types = [first];
  while (cursor.accept('|')) types.push(parseUnionPart(cursor));
  return { kind: 'unionType', start, end: cursor.end, types };
}

function parseUnionPart(cursor: Cursor): TypeNode {
  const start = cursor.start;
  if (!cursor.accept('(')) return parseIntersection(cursor);
  const type = parseIntersection(cursor);
  cursor.expect(')');
  cursor.parentheses.set(type, { start, end: cursor.end });
  return type;
}

function parseIntersection(cursor: Cursor): TypeNode {
  const first = parseSingleType(cursor);
  const types = [first];
  // In `A &$b` and `A &...$b` the `&` makes a reference.
  while (cursor.at('&') && cursor.peek() !== 'Variable' && cursor.peek() !== '...') {
    cursor.advance();
    types.push(parseSingleType(cursor));
  }
  if (types.length === 1) return first;
  return { kind: 'intersectionType', start: first.start, end: cursor.end, types };
}

function parseSingleType(cursor: Cursor): TypeNode {
  const start = cursor.start;
  const name = cursor.text.toLowerCase();
  if (!KEYWORD_TYPES.has(name)) return parseClassName(cursor);
  cursor.advance();
  return { kind: 'keywordType', start, end: cursor.end, name };
}
