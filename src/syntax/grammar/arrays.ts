import type { ArrayItem, ArrayLiteral, Expression } from '../nodes.ts';
import { parseVariableChain } from './access.ts';
import type { Cursor } from './cursor.ts';
import { parseExpression, parsePatternOrExpression } from './expressions.ts';

/** `[…]`, `array(…)` or `list(…)`. */
export function parseArray(cursor: Cursor): ArrayLiteral {
  const start = cursor.start;
  const isShort = cursor.at('[');
  cursor.advance();
  if (!isShort) cursor.expect('(');
  const items = cursor.listUntil(isShort ? ']' : ')', parseItem);
  return { kind: 'array', start, end: cursor.end, items };
}

function parseValue(cursor: Cursor, isReference: boolean): Expression {
  return isReference ? parseVariableChain(cursor) : parsePatternOrExpression(cursor);
}

function parseItem(cursor: Cursor): ArrayItem | null {
  if (cursor.at(',')) return null;
  const start = cursor.start;
  const isSpread = cursor.accept('...');
  let isReference = !isSpread && cursor.accept('&');
  let key: Expression | null = null;
  let value = isSpread ? parseExpression(cursor) : parseValue(cursor, isReference);
  if (!isSpread && !isReference && cursor.accept('=>')) {
    key = value;
    isReference = cursor.accept('&');
    value = parseValue(cursor, isReference);
  }
  return { kind: 'arrayItem', start, end: cursor.end, key, value, isReference, isSpread };
}
