/**
 * Parses the expressions that have no operator: variables, literals, `new`, closures, `match` and
 * so on.
 */
import type { Expression, MatchArm, Name, New } from '../nodes.ts';
import { parseArguments, parseClassReference, parseVariable } from './access.ts';
import { parseArray } from './arrays.ts';
import { parseClass } from './classes.ts';
import type { Cursor } from './cursor.ts';
import { parseCondition, parseExpression } from './expressions.ts';
import { parseClosure } from './functions.ts';
import { parseHeredoc, parseInterpolation, parseNumber, parseString } from './literals.ts';
import { atName, takeName, takeNameInExpression } from './names.ts';
import { ANONYMOUS_CLASS_MODIFIERS, parsePreamble } from './preamble.ts';

/**
 * Returns a bare `Name` only if `(` or `::` follows. The caller then makes a call or a fetch of it.
 */
export function parsePrimary(cursor: Cursor): Name | Expression {
  const start = cursor.start;
  switch (cursor.kind) {
    case 'Variable':
    case '$':
      return parseVariable(cursor);
    case 'Identifier':
    case 'QualifiedName':
      return parseNamed(cursor);
    case 'String':
      return parseString(cursor);
    case '[':
    case 'array':
    case 'list':
      return parseArray(cursor);
    case 'Number':
      return parseNumber(cursor);
    case '(':
      return parseParenthesized(cursor);
    case 'new':
      return parseNew(cursor);
    case '"':
    case '`':
      return parseInterpolation(cursor);
    case 'HeredocStart':
      return parseHeredoc(cursor);
    case 'static':
      return cursor.peek() === '::' ? takeName(cursor, 'class') : parseClosure(cursor);
    case 'function':
    case 'fn':
    case '#[':
      return parseClosure(cursor);
    case 'match':
      return parseMatch(cursor);
    case 'isset':
      return parseIsset(cursor);
    case 'empty':
    case 'eval': {
      const kind = cursor.take().toLowerCase() as 'empty' | 'eval';
      const operand = parseCondition(cursor);
      return { kind, start, end: cursor.end, operand };
    }
    case 'exit':
    case 'die': {
      cursor.advance();
      const list = cursor.at('(') ? parseArguments(cursor) : null;
      return { kind: 'exit', start, end: cursor.end, arguments: list };
    }
    case 'MagicConstant': {
      const name = cursor.take().toUpperCase();
      return { kind: 'magicConstant', start, end: cursor.end, name };
    }
    case 'readonly':
      return cursor.peek() === '(' ? parseNamed(cursor) : cursor.fail();
    default:
      return atName(cursor) ? parseNamed(cursor) : cursor.fail();
  }
}

function parseNamed(cursor: Cursor): Name | Expression {
  const name = takeNameInExpression(cursor);
  if (name.role !== 'const') return name;
  return { kind: 'constantFetch', start: name.start, end: name.end, name };
}

export function parseParenthesized(cursor: Cursor): Expression {
  const start = cursor.start;
  const expression = parseCondition(cursor);
  cursor.parentheses.set(expression, { start, end: cursor.end });
  return expression;
}

function parseNew(cursor: Cursor): New {
  const start = cursor.start;
  cursor.advance();
  if (cursor.at('class') || cursor.at('#[') || cursor.at('readonly')) {
    const classStart = cursor.start;
    const preamble = parsePreamble(cursor, ANONYMOUS_CLASS_MODIFIERS);
    if (!cursor.at('class')) cursor.fail("'class'");
    const declaration = parseClass(cursor, classStart, preamble, true);
    return { kind: 'new', start, end: cursor.end, class: declaration, arguments: null };
  }
  const reference = parseClassReference(cursor);
  const list = cursor.at('(') ? parseArguments(cursor) : null;
  if (!list && ['->', '?->', '[', '::'].includes(cursor.kind)) cursor.fail("'('");
  return { kind: 'new', start, end: cursor.end, class: reference, arguments: list };
}

function parseIsset(cursor: Cursor): Expression {
  const start = cursor.start;
  cursor.advance();
  cursor.expect('(');
  if (cursor.at(')')) cursor.fail('a variable');
  const operands = cursor.listUntil(')', parseExpression);
  return { kind: 'isset', start, end: cursor.end, operands };
}

function parseMatch(cursor: Cursor): Expression {
  const start = cursor.start;
  cursor.advance();
  const subject = parseCondition(cursor);
  cursor.expect('{');
  const arms = cursor.listUntil('}', parseMatchArm);
  return { kind: 'match', start, end: cursor.end, subject, arms };
}

function parseMatchArm(cursor: Cursor): MatchArm {
  const start = cursor.start;
  if (cursor.at('=>')) cursor.fail();
  if (cursor.accept('default')) {
    cursor.accept(',');
    if (!cursor.at('=>')) cursor.fail("'=>'");
  }
  const conditions = cursor.listUntil('=>', parseExpression);
  const value = parseExpression(cursor);
  return { kind: 'matchArm', start, end: cursor.end, conditions, value };
}
