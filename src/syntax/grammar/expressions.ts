/** Parses expressions with operators, by precedence climbing. */
import type { Cast, Construct, Expression, Unary, Update } from '../nodes.ts';
import {
  continueAccessChain,
  isVariable,
  parseAccessChain,
  parseArguments,
  parseClassReference,
  parseVariableChain,
} from './access.ts';
import { parseArray } from './arrays.ts';
import type { Cursor } from './cursor.ts';
import {
  ASSIGNMENT_OPERATORS,
  cannotChain,
  groupsRight,
  INFIX_LEVELS,
  Level,
} from './precedence.ts';

const CASTS = ['int', 'float', 'string', 'bool', 'array', 'object', 'unset'] as const;
const INCLUDES = ['include', 'include_once', 'require', 'require_once'];

/** What can follow a `yield` that has no value. */
const AFTER_BARE_YIELD = new Set([';', '?>', ')', ']', '}', ',', ':', '=>', 'as']);

type PrefixParser = (cursor: Cursor) => Expression;

const PREFIX_PARSERS = new Map<string, PrefixParser>([
  ['!', (cursor) => parseUnary(cursor, Level.Not)],
  ...['~', '+', '-', '@'].map((operator): [string, PrefixParser] => [
    operator,
    (cursor) => parseUnary(cursor, Level.Unary),
  ]),
  ...CASTS.map((type): [string, PrefixParser] => [
    `(${type})`,
    (cursor) => parseCast(cursor, type),
  ]),
  ...INCLUDES.map((keyword): [string, PrefixParser] => [
    keyword,
    (cursor) => parseConstruct(cursor, 'include', Level.Lowest),
  ]),
  ['throw', (cursor) => parseConstruct(cursor, 'throw', Level.Lowest)],
  ['print', (cursor) => parseConstruct(cursor, 'print', Level.Print)],
  ['++', parsePrefixUpdate],
  ['--', parsePrefixUpdate],
  ['yield', parseYield],
  ['clone', parseClone],
]);

export function parseExpression(cursor: Cursor): Expression {
  return parseTighterThan(cursor, Level.Lowest);
}

/** Parses the `(…)` that follows `if`, `while`, `match` and the like. */
export function parseCondition(cursor: Cursor): Expression {
  cursor.expect('(');
  const expression = parseExpression(cursor);
  cursor.expect(')');
  return expression;
}

/**
 * Parses an item of an array, which may be a nested `list(…)` with no `=` after it:
 * `list($a, list($b, $c)) = $rows`.
 */
export function parsePatternOrExpression(cursor: Cursor): Expression {
  if (!cursor.at('list')) return parseExpression(cursor);
  const first = cursor.index;
  cursor.enter();
  const pattern = parseArray(cursor);
  cursor.leave();
  if (!cursor.at('=')) return pattern;
  const start = cursor.tokens.starts[first] as number;
  return continueExpression(cursor, parseAssignment(cursor, start, pattern));
}

/** Parses the rest of an expression whose first operand has already been parsed. */
export function continueExpression(cursor: Cursor, first: Expression): Expression {
  return parseOperators(cursor, first.start, first, Level.Lowest);
}

function parseTighterThan(cursor: Cursor, minimumLevel: Level): Expression {
  cursor.enter();
  const start = cursor.start;
  const operand = PREFIX_PARSERS.get(cursor.kind)?.(cursor) ?? parseOperand(cursor);
  const expression = parseOperators(cursor, start, operand, minimumLevel);
  cursor.leave();
  return expression;
}

function parseOperators(
  cursor: Cursor,
  start: number,
  first: Expression,
  minimumLevel: Level,
): Expression {
  let left = first;
  for (;;) {
    const operator = cursor.kind;
    const level = INFIX_LEVELS.get(operator);
    if (level === undefined || level <= minimumLevel) return left;
    cursor.advance();
    if (level === Level.Ternary) {
      const consequent = cursor.at(':') ? null : parseExpression(cursor);
      cursor.expect(':');
      const alternate = parseTighterThan(cursor, level);
      left = { kind: 'ternary', start, end: cursor.end, condition: left, consequent, alternate };
    } else if (level === Level.Instanceof) {
      const reference = parseClassReference(cursor);
      left = { kind: 'instanceof', start, end: cursor.end, operand: left, class: reference };
    } else {
      const right = parseTighterThan(cursor, groupsRight(level) ? level - 1 : level);
      left = { kind: 'binary', start, end: cursor.end, operator, left, right };
      if (cannotChain(level) && INFIX_LEVELS.get(cursor.kind) === level) cursor.fail();
    }
  }
}

function parseOperand(cursor: Cursor): Expression {
  const { start, kind: firstToken } = cursor;
  const operand = parseAccessChain(cursor);
  const isPattern = operand.kind === 'array' && (firstToken === '[' || firstToken === 'list');
  if (isPattern && cursor.at('=')) return parseAssignment(cursor, start, operand);
  if (firstToken === 'list') cursor.fail("'='");
  return parseWriteIfAny(cursor, start, operand);
}

/**
 * Parses any assignment, `++` or `--` after a variable. These bind to the variable whatever the
 * precedence: `!$a = f()` is `!($a = f())`.
 */
function parseWriteIfAny(cursor: Cursor, start: number, operand: Expression): Expression {
  if (!isVariable(cursor, operand)) return operand;
  const operator = cursor.kind;
  if (ASSIGNMENT_OPERATORS.has(operator)) return parseAssignment(cursor, start, operand);
  if (operator !== '++' && operator !== '--') return operand;
  cursor.advance();
  return { kind: 'update', start, end: cursor.end, operator, isPrefix: false, operand };
}

function parseAssignment(cursor: Cursor, start: number, target: Expression): Expression {
  let operator = cursor.kind;
  cursor.advance();
  if (operator === '=' && target.kind !== 'array' && cursor.accept('&')) operator = '=&';
  const value =
    operator === '=&' ? parseVariableChain(cursor) : parseTighterThan(cursor, Level.Assignment);
  return { kind: 'assignment', start, end: cursor.end, operator, target, value };
}

function parseUnary(cursor: Cursor, level: Level): Expression {
  const start = cursor.start;
  const operator = cursor.take() as Unary['operator'];
  const operand = parseTighterThan(cursor, level);
  return { kind: 'unary', start, end: cursor.end, operator, operand };
}

function parseCast(cursor: Cursor, type: Cast['type']): Expression {
  const start = cursor.start;
  cursor.advance();
  const operand = parseTighterThan(cursor, Level.Unary);
  return { kind: 'cast', start, end: cursor.end, type, operand };
}

function parseConstruct(cursor: Cursor, kind: Construct['kind'], level: Level): Expression {
  const start = cursor.start;
  cursor.advance();
  const operand = parseTighterThan(cursor, level);
  return { kind, start, end: cursor.end, operand };
}

function parsePrefixUpdate(cursor: Cursor): Expression {
  const start = cursor.start;
  const operator = cursor.take() as Update['operator'];
  const operand = parseVariableChain(cursor);
  return { kind: 'update', start, end: cursor.end, operator, isPrefix: true, operand };
}

function parseYield(cursor: Cursor): Expression {
  const start = cursor.start;
  cursor.advance();
  if (cursor.atSoftKeyword('from')) {
    return { ...parseConstruct(cursor, 'yieldFrom', Level.Yield), start };
  }
  const isInfix = INFIX_LEVELS.has(cursor.kind) && !PREFIX_PARSERS.has(cursor.kind);
  const isBare = isInfix || AFTER_BARE_YIELD.has(cursor.kind);
  let key: Expression | null = null;
  let value = isBare ? null : parseTighterThan(cursor, Level.Yield);
  if (value && cursor.accept('=>')) {
    key = value;
    value = parseTighterThan(cursor, Level.Yield);
  }
  return { kind: 'yield', start, end: cursor.end, key, value };
}

/** From PHP 8.5 `clone` is also a function, but `clone($a)->b` still clones `$a->b`. */
function parseClone(cursor: Cursor): Expression {
  if (cursor.peek() !== '(') return parseConstruct(cursor, 'clone', Level.Clone);
  const start = cursor.start;
  const text = cursor.take();
  const name = { text, resolved: 'clone', fallback: null, role: 'function' } as const;
  const callee = { kind: 'name', start, end: cursor.end, ...name } as const;
  const list = parseArguments(cursor);
  const [first, second] = list.items;
  if (!first || second || first.name || first.isSpread || cursor.peek(-2) === ',') {
    return { kind: 'call', start, end: cursor.end, callee, arguments: list };
  }
  cursor.parentheses.set(first.value, { start: list.start, end: list.end });
  const chain = continueAccessChain(cursor, list.start, first.value);
  const operand = parseWriteIfAny(cursor, list.start, chain);
  return { kind: 'clone', start, end: cursor.end, operand };
}
