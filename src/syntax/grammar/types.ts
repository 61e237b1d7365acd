/**
 * Parses native types, such as `?int` and `(A&B)|null`. The types of docblocks are in `../phpdoc/`.
 */
import type { TypeNode } from '../nodes.ts';
import type { Cursor } from './cursor.ts';
import { atName, parseClassName } from './names.ts';

const KEYWORD_TYPES = new Set(
  'array callable bool int float string iterable object mixed void never null false true'.split(
    ' ',
  ),
);

/** The type of a parameter or a property, which cannot be `static`. */
export function parseOptionalType(cursor: Cursor): TypeNode | null {
  const startsType = atName(cursor) || ['?', '(', 'array', 'callable'].includes(cursor.kind);
  if (!startsType) return null;
  const first = cursor.index;
  const type = parseType(cursor);
  for (let index = first; index < cursor.index; index++) {
    if (cursor.tokens.kinds[index] === 'static')
      cursor.refuse(type, "only a return type can be 'static'");
  }
  return type;
}

export function parseType(cursor: Cursor): TypeNode {
  const start = cursor.start;
  if (cursor.accept('?')) {
    const type = parseSingleType(cursor);
    return { kind: 'nullableType', start, end: cursor.end, type };
  }
  const first = cursor.at('(') ? parseGroup(cursor) : parseIntersection(cursor);
  const isGrouped = first.start > start;
  if (!isGrouped && (first.kind === 'intersectionType' || !cursor.at('|'))) return first;
  const types = [first];
  do {
    cursor.expect('|');
    types.push(cursor.at('(') ? parseGroup(cursor) : parseSingleType(cursor));
  } while (cursor.at('|'));
  return { kind: 'unionType', start, end: cursor.end, types };
}

/** Parses the `(A&B)` of `(A&B)|null`. A native type can have no other parentheses. */
function parseGroup(cursor: Cursor): TypeNode {
  const start = cursor.start;
  cursor.expect('(');
  const type = parseIntersection(cursor);
  if (type.kind !== 'intersectionType') cursor.fail("'&'");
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
