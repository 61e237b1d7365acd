/** Chains of calls and fetches: `$a->b()[0]::C`. */
import type { Argument, ArgumentList, Expression, Identifier, Name } from '../nodes.ts';
import type { Cursor } from './cursor.ts';
import { parseExpression } from './expressions.ts';
import { atName, parseClassName, parseDollarName, parsePlainVariable, parseWord } from './names.ts';
import { parseParenthesized, parsePrimary } from './primaries.ts';

/**
 * The first tokens of expressions that need parentheses before `->`, `[` or `(`: `match (…) {…}->a`
 * is an error.
 */
const NEED_PARENTHESES_FOR_ACCESS = new Set(
  'Number HeredocStart ` list match isset empty eval exit die'.split(' '),
);

/** What PHP's grammar calls a variable. Calls count, since they can return a reference. */
const VARIABLE_KINDS = new Set(
  'variable dynamicVariable indexFetch propertyFetch staticPropertyFetch call methodCall staticCall'.split(
    ' ',
  ),
);

export function parseAccessChain(cursor: Cursor): Expression {
  const { start, kind: firstToken } = cursor;
  const first = parsePrimary(cursor);
  const isClosure =
    firstToken !== '(' && (first.kind === 'closure' || first.kind === 'arrowFunction');
  if (isClosure || NEED_PARENTHESES_FOR_ACCESS.has(firstToken)) return first as Expression;
  if (firstToken === 'MagicConstant' && (cursor.at('(') || cursor.at('::'))) cursor.fail();
  return continueAccessChain(cursor, start, first);
}

export function continueAccessChain(
  cursor: Cursor,
  start: number,
  first: Name | Expression,
): Expression {
  return parseSuffixes(cursor, start, first, true) as Expression;
}

/**
 * Whether the expression that was just parsed is a variable. `($a)`, in parentheses, is not one.
 */
export function isVariable(cursor: Cursor, expression: Expression): boolean {
  return VARIABLE_KINDS.has(expression.kind) && expression.end === cursor.end;
}

/** Parses something that can be assigned to or follow `&`, such as `$a->b[0]`. */
export function parseVariableChain(cursor: Cursor): Expression {
  cursor.enter();
  const chain = parseAccessChain(cursor);
  cursor.leave();
  return isVariable(cursor, chain) ? chain : cursor.refuse(chain, 'expected a variable');
}

/**
 * Parses the class after `new` or `instanceof`. It stops before any `(`: in `new $a->b()`, the
 * class is `$a->b`.
 */
export function parseClassReference(cursor: Cursor): Name | Expression {
  if (cursor.at('(')) return parseParenthesized(cursor);
  const start = cursor.start;
  const isNamed = atName(cursor) || cursor.at('static');
  return parseSuffixes(
    cursor,
    start,
    isNamed ? parseClassName(cursor) : parseVariable(cursor),
    false,
  );
}

function parseSuffixes(
  cursor: Cursor,
  start: number,
  first: Name | Expression,
  allowsCalls: boolean,
): Name | Expression {
  let target = first;
  for (;;) {
    const kind = cursor.kind;
    if (kind === '::') {
      target = parseStaticAccess(cursor, start, target, allowsCalls);
    } else if (kind === '(' && allowsCalls) {
      const list = parseArguments(cursor);
      target = { kind: 'call', start, end: cursor.end, callee: target, arguments: list };
    } else if (target.kind === 'name') {
      return target;
    } else if (kind === '->' || kind === '?->') {
      target = parseObjectAccess(cursor, start, target, allowsCalls);
    } else if (kind === '[' || (kind === '{' && cursor.version < 800)) {
      const closing = cursor.take() === '[' ? ']' : '}';
      const index = cursor.at(']') ? null : parseExpression(cursor);
      cursor.expect(closing);
      target = { kind: 'indexFetch', start, end: cursor.end, target, index };
    } else {
      return target;
    }
  }
}

function parseObjectAccess(
  cursor: Cursor,
  start: number,
  object: Expression,
  allowsCalls: boolean,
): Expression {
  const isNullsafe = cursor.at('?->');
  cursor.advance();
  const name = parseMemberName(cursor);
  if (!allowsCalls || !cursor.at('(')) {
    return { kind: 'propertyFetch', start, end: cursor.end, object, name, isNullsafe };
  }
  const list = parseArguments(cursor);
  return { kind: 'methodCall', start, end: cursor.end, object, name, isNullsafe, arguments: list };
}

function parseStaticAccess(
  cursor: Cursor,
  start: number,
  owner: Name | Expression,
  allowsCalls: boolean,
): Expression {
  cursor.advance();
  if (cursor.at('Variable') && !(allowsCalls && cursor.peek() === '(')) {
    const name = parseDollarName(cursor);
    return { kind: 'staticPropertyFetch', start, end: cursor.end, class: owner, name };
  }
  const hasDollar = cursor.at('$');
  if (!hasDollar && !allowsCalls) cursor.fail('a variable');
  const name = parseMemberName(cursor);
  if (allowsCalls && cursor.at('(')) {
    const list = parseArguments(cursor);
    return { kind: 'staticCall', start, end: cursor.end, class: owner, name, arguments: list };
  }
  if (hasDollar && name.kind === 'dynamicVariable') {
    return {
      kind: 'staticPropertyFetch',
      start,
      end: cursor.end,
      class: owner,
      name: name.operand,
    };
  }
  return { kind: 'classConstantFetch', start, end: cursor.end, class: owner, name };
}

function parseMemberName(cursor: Cursor): Identifier | Expression {
  if (cursor.at('{')) return parseBraced(cursor);
  return cursor.at('Variable') || cursor.at('$') ? parseVariable(cursor) : parseWord(cursor);
}

/** `$a`, `$$a` or `${…}`. */
export function parseVariable(cursor: Cursor): Expression {
  const start = cursor.start;
  if (!cursor.accept('$')) return parsePlainVariable(cursor);
  cursor.enter();
  const operand = cursor.at('{') ? parseBraced(cursor) : parseVariable(cursor);
  cursor.leave();
  return { kind: 'dynamicVariable', start, end: cursor.end, operand };
}

function parseBraced(cursor: Cursor): Expression {
  cursor.expect('{');
  const expression = parseExpression(cursor);
  cursor.expect('}');
  return expression;
}

export function parseArguments(cursor: Cursor): ArgumentList {
  const start = cursor.start;
  cursor.expect('(');
  const isFirstClassCallable = cursor.at('...') && cursor.peek() === ')';
  if (isFirstClassCallable) cursor.advance();
  const items = cursor.listUntil(')', parseArgument);
  return { kind: 'argumentList', start, end: cursor.end, items, isFirstClassCallable };
}

function parseArgument(cursor: Cursor): Argument {
  const start = cursor.start;
  const name = cursor.peek() === ':' && cursor.atWord() ? parseWord(cursor) : null;
  if (name) cursor.advance();
  const isSpread = !name && cursor.accept('...');
  const value = parseExpression(cursor);
  return { kind: 'argument', start, end: cursor.end, name, value, isSpread };
}
