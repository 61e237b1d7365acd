/**
 * Parses `if`, loops, `switch`, `try` and `declare`, with braces or in the alternative syntax
 * (`if (…): … endif;`).
 */
import type { Block, Catch, Expression, If, Statement, SwitchCase } from '../nodes.ts';
import { isVariable, parseAccessChain, parseVariableChain } from './access.ts';
import { parseConstant } from './classes.ts';
import type { Cursor } from './cursor.ts';
import { parseCondition, parseExpression } from './expressions.ts';
import { parseClassName, parsePlainVariable } from './names.ts';
import { parseBlock, parseDiscarded, parseStatement } from './statements.ts';

/**
 * Parses `elseif` and `else if` in a loop, so that a long chain of them cannot overflow the stack.
 */
export function parseIf(cursor: Cursor): If {
  const branches: If[] = [];
  let usesColons = false;
  do {
    const { start, kind: keyword } = cursor;
    cursor.advance();
    const condition = parseCondition(cursor);
    if (keyword === 'if') usesColons = cursor.at(':');
    const body = usesColons
      ? parseColonBlock(cursor, 'elseif', 'else', 'endif')
      : parseStatement(cursor, 'body');
    branches.push({ kind: 'if', start, end: 0, condition, body, alternate: null });
  } while (cursor.at('elseif') || (!usesColons && cursor.peek() === 'if' && cursor.accept('else')));
  let alternate: Statement | null = null;
  if (cursor.accept('else')) {
    alternate = usesColons ? parseColonBlock(cursor, 'endif') : parseStatement(cursor, 'body');
  }
  if (usesColons) expectClosing(cursor, 'endif');
  for (const branch of branches.reverse()) {
    branch.end = cursor.end;
    branch.alternate = alternate;
    alternate = branch;
  }
  return alternate as If;
}

export function parseWhile(cursor: Cursor): Statement {
  const start = cursor.start;
  cursor.advance();
  const condition = parseCondition(cursor);
  const body = parseBody(cursor, 'endwhile');
  return { kind: 'while', start, end: cursor.end, condition, body };
}

export function parseDoWhile(cursor: Cursor): Statement {
  const start = cursor.start;
  cursor.advance();
  const body = parseStatement(cursor, 'body');
  cursor.expect('while');
  const condition = parseCondition(cursor);
  cursor.expectSemicolon();
  return { kind: 'doWhile', start, end: cursor.end, condition, body };
}

export function parseFor(cursor: Cursor): Statement {
  const start = cursor.start;
  cursor.advance();
  cursor.expect('(');
  const initializers = parseForPart(cursor);
  cursor.expectSemicolon();
  const conditions = parseForPart(cursor);
  const test = conditions.at(-1);
  if (test?.kind === 'cast' && test.type === 'void')
    cursor.refuse(test, "a loop's test needs a value");
  cursor.expectSemicolon();
  const steps = parseForPart(cursor);
  cursor.expect(')');
  const body = parseBody(cursor, 'endfor');
  return { kind: 'for', start, end: cursor.end, initializers, conditions, steps, body };
}

function parseForPart(cursor: Cursor): Expression[] {
  return cursor.atSemicolon() || cursor.at(')') ? [] : cursor.list(parseDiscarded);
}

export function parseForeach(cursor: Cursor): Statement {
  const start = cursor.start;
  cursor.advance();
  cursor.expect('(');
  const subject = parseExpression(cursor);
  cursor.expect('as');
  let key: Expression | null = null;
  let isReference = cursor.accept('&');
  let value = parseForeachTarget(cursor, isReference);
  if (cursor.accept('=>')) {
    key = value;
    isReference = cursor.accept('&');
    value = parseForeachTarget(cursor, isReference);
  }
  cursor.expect(')');
  const body = parseBody(cursor, 'endforeach');
  return { kind: 'foreach', start, end: cursor.end, subject, key, value, isReference, body };
}

function parseForeachTarget(cursor: Cursor, isReference: boolean): Expression {
  if (isReference || !(cursor.at('[') || cursor.at('list'))) return parseVariableChain(cursor);
  const target = parseAccessChain(cursor);
  if (target.kind === 'array' || isVariable(cursor, target)) return target;
  return cursor.refuse(target, 'expected a variable');
}

export function parseSwitch(cursor: Cursor): Statement {
  const start = cursor.start;
  cursor.advance();
  const subject = parseCondition(cursor);
  const closing = cursor.accept(':') ? 'endswitch' : '}';
  if (closing === '}') cursor.expect('{');
  if (cursor.atSemicolon()) cursor.advance();
  const cases: SwitchCase[] = [];
  while (!cursor.accept(closing)) cases.push(parseCase(cursor, closing));
  if (closing !== '}') cursor.expectSemicolon();
  return { kind: 'switch', start, end: cursor.end, subject, cases };
}

function parseCase(cursor: Cursor, closing: string): SwitchCase {
  const start = cursor.start;
  const isDefault = cursor.accept('default');
  if (!isDefault) cursor.expect('case');
  const test = isDefault ? null : parseExpression(cursor);
  if (!cursor.accept(':')) cursor.expectSemicolon();
  const statements = parseUntil(cursor, ['case', 'default', closing]);
  return { kind: 'switchCase', start, end: cursor.end, test, statements };
}

export function parseTry(cursor: Cursor): Statement {
  const start = cursor.start;
  cursor.advance();
  const body = parseBlock(cursor);
  const catches: Catch[] = [];
  while (cursor.at('catch')) catches.push(parseCatch(cursor));
  const cleanup = cursor.accept('finally') ? parseBlock(cursor) : null;
  return { kind: 'try', start, end: cursor.end, body, catches, finally: cleanup };
}

function parseCatch(cursor: Cursor): Catch {
  const start = cursor.start;
  cursor.advance();
  cursor.expect('(');
  const types = [parseClassName(cursor)];
  while (cursor.accept('|')) types.push(parseClassName(cursor));
  const variable = cursor.at(')') ? null : parsePlainVariable(cursor);
  cursor.expect(')');
  const body = parseBlock(cursor);
  return { kind: 'catch', start, end: cursor.end, types, variable, body };
}

export function parseDeclare(cursor: Cursor): Statement {
  const start = cursor.start;
  cursor.advance();
  cursor.expect('(');
  const directives = cursor.list(() => parseConstant(cursor, false));
  cursor.expect(')');
  const body = cursor.atSemicolon() ? null : parseBody(cursor, 'enddeclare');
  if (!body) cursor.expectSemicolon();
  return { kind: 'declare', start, end: cursor.end, directives, body };
}

function parseBody(cursor: Cursor, closing: string): Statement {
  if (!cursor.at(':')) return parseStatement(cursor, 'body');
  const body = parseColonBlock(cursor, closing);
  expectClosing(cursor, closing);
  return body;
}

function parseColonBlock(cursor: Cursor, ...closings: string[]): Block {
  const start = cursor.start;
  cursor.expect(':');
  const statements = parseUntil(cursor, closings);
  return { kind: 'block', start, end: cursor.end, statements };
}

function parseUntil(cursor: Cursor, closings: string[]): Statement[] {
  const statements: Statement[] = [];
  while (!closings.includes(cursor.kind)) statements.push(parseStatement(cursor, 'block'));
  return statements;
}

function expectClosing(cursor: Cursor, keyword: string): void {
  cursor.expect(keyword);
  cursor.expectSemicolon();
}
