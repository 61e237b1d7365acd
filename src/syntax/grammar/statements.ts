/** Chooses a statement's parser by its first token, and parses the simple statements. */
import type { Block, Expression, Jump, Preamble, Statement, StaticVariable } from '../nodes.ts';
import { parseVariable, parseVariableChain } from './access.ts';
import { atClassKeyword, parseClass, parseConstantList } from './classes.ts';
import {
  parseDeclare,
  parseDoWhile,
  parseFor,
  parseForeach,
  parseIf,
  parseSwitch,
  parseTry,
  parseWhile,
} from './control-flow.ts';
import type { Cursor } from './cursor.ts';
import { continueExpression, parseExpression } from './expressions.ts';
import { parseClosure, parseFunction, parseInitializer } from './functions.ts';
import { parseIdentifier, parsePlainVariable } from './names.ts';
import { CLASS_MODIFIERS, parsePreamble } from './preamble.ts';

/** Where a statement stands: at the top of a file, in a block, or as a body with no braces. */
type Place = 'top' | 'block' | 'body';

const PARSERS = new Map<string, (cursor: Cursor) => Statement | undefined>([
  ['{', (cursor) => parseBlock(cursor)],
  ['if', (cursor) => parseIf(cursor)],
  ['while', (cursor) => parseWhile(cursor)],
  ['do', (cursor) => parseDoWhile(cursor)],
  ['for', (cursor) => parseFor(cursor)],
  ['foreach', (cursor) => parseForeach(cursor)],
  ['switch', (cursor) => parseSwitch(cursor)],
  ['try', (cursor) => parseTry(cursor)],
  ['declare', (cursor) => parseDeclare(cursor)],
  ['return', (cursor) => parseJump(cursor, 'return')],
  ['break', (cursor) => parseJump(cursor, 'break')],
  ['continue', (cursor) => parseJump(cursor, 'continue')],
  ['echo', (cursor) => parseList(cursor, 'echo')],
  ['<?=', (cursor) => parseList(cursor, 'echo')],
  ['global', (cursor) => parseList(cursor, 'global')],
  ['unset', parseUnset],
  ['static', parseStatic],
  ['goto', parseGoto],
  ['InlineHtml', (cursor) => parseLeaf(cursor, 'inlineHtml')],
  [';', (cursor) => parseLeaf(cursor, 'emptyStatement')],
  ['?>', (cursor) => parseLeaf(cursor, 'emptyStatement')],
  ['Identifier', parseLabelOrEnum],
  ...[
    '#[',
    'function',
    'const',
    'class',
    'interface',
    'trait',
    'abstract',
    'final',
    'readonly',
  ].map((keyword) => [keyword, parseDeclaration] as const),
]);

export function parseStatement(cursor: Cursor, place: Place): Statement {
  cursor.enter();
  const statement = PARSERS.get(cursor.kind)?.(cursor) ?? parseExpressionStatement(cursor);
  cursor.leave();
  if (statement.kind === 'constantList' && place !== 'top') {
    cursor.refuse(statement, "'const' can stand only in a class or at the top of a file");
  }
  if ((statement.kind === 'class' || statement.kind === 'function') && place === 'body') {
    cursor.refuse(statement, 'a declaration here needs braces around it');
  }
  return statement;
}

export function parseBlock(cursor: Cursor): Block {
  const start = cursor.start;
  const statements: Statement[] = [];
  cursor.expect('{');
  while (!cursor.accept('}')) {
    if (cursor.at('End')) cursor.fail("'}'");
    statements.push(parseStatement(cursor, 'block'));
  }
  return { kind: 'block', start, end: cursor.end, statements };
}

/**
 * Returns undefined, and consumes no token, for a closure or a call that starts like a declaration:
 * `function () {…};` or `readonly();`.
 */
function parseDeclaration(cursor: Cursor): Statement | undefined {
  if (cursor.at('readonly') && cursor.peek() === '(') return undefined;
  const start = cursor.start;
  const preamble = parsePreamble(cursor, CLASS_MODIFIERS);
  if (preamble.modifiers.length > 0 && !cursor.at('class')) cursor.fail("'class'");
  if (atClassKeyword(cursor)) return parseClass(cursor, start, preamble, false);
  if (cursor.at('const')) return parseConstantList(cursor, start, preamble, false);
  const afterKeyword = cursor.peek(cursor.peek() === '&' ? 2 : 1);
  if (cursor.at('function') && afterKeyword !== '(') return parseFunction(cursor, start, preamble);
  if (preamble.attributeGroups.length === 0) return undefined;
  return parseClosureStatement(cursor, start, preamble);
}

/**
 * Parses `#[A] function () {…};` once its attributes have been read. Going back to read them again
 * would double the work at each level of nesting.
 */
function parseClosureStatement(cursor: Cursor, start: number, preamble: Preamble): Statement {
  const closure = parseClosure(cursor);
  closure.start = start;
  closure.attributeGroups = preamble.attributeGroups;
  closure.doc ??= preamble.doc;
  const expression = continueExpression(cursor, closure);
  cursor.expectSemicolon();
  return { kind: 'expressionStatement', start, end: cursor.end, expression };
}

function parseLabelOrEnum(cursor: Cursor): Statement | undefined {
  if (cursor.peek() !== ':') return atClassKeyword(cursor) ? parseDeclaration(cursor) : undefined;
  const name = parseIdentifier(cursor);
  cursor.advance();
  return { kind: 'label', start: name.start, end: cursor.end, name };
}

function parseExpressionStatement(cursor: Cursor): Statement {
  const start = cursor.start;
  const expression = parseDiscarded(cursor);
  cursor.expectSemicolon();
  return { kind: 'expressionStatement', start, end: cursor.end, expression };
}

/** Parses an expression whose value is not used. Only there may a `(void)` cast stand. */
export function parseDiscarded(cursor: Cursor): Expression {
  const start = cursor.start;
  if (!cursor.accept('(void)')) return parseExpression(cursor);
  const operand = parseExpression(cursor);
  return { kind: 'cast', start, end: cursor.end, type: 'void', operand };
}

function parseJump(cursor: Cursor, kind: Jump['kind']): Statement {
  const start = cursor.start;
  cursor.advance();
  const value = cursor.atSemicolon() ? null : parseExpression(cursor);
  cursor.expectSemicolon();
  return { kind, start, end: cursor.end, value };
}

function parseList(cursor: Cursor, kind: 'echo' | 'global'): Statement {
  const start = cursor.start;
  cursor.advance();
  const expressions = cursor.list(kind === 'echo' ? parseExpression : parseVariable);
  cursor.expectSemicolon();
  return { kind, start, end: cursor.end, expressions };
}

function parseUnset(cursor: Cursor): Statement {
  const start = cursor.start;
  cursor.advance();
  cursor.expect('(');
  if (cursor.at(')')) cursor.fail('a variable');
  const expressions = cursor.listUntil(')', parseVariableChain);
  cursor.expectSemicolon();
  return { kind: 'unset', start, end: cursor.end, expressions };
}

function parseStatic(cursor: Cursor): Statement | undefined {
  if (cursor.peek() !== 'Variable') return undefined;
  const start = cursor.start;
  cursor.advance();
  const variables = cursor.list((): StaticVariable => {
    const variable = parsePlainVariable(cursor);
    const value = parseInitializer(cursor);
    return { kind: 'staticVariable', start: variable.start, end: cursor.end, variable, value };
  });
  cursor.expectSemicolon();
  return { kind: 'static', start, end: cursor.end, variables };
}

function parseGoto(cursor: Cursor): Statement {
  const start = cursor.start;
  cursor.advance();
  const name = parseIdentifier(cursor);
  cursor.expectSemicolon();
  return { kind: 'goto', start, end: cursor.end, name };
}

function parseLeaf(cursor: Cursor, kind: 'inlineHtml' | 'emptyStatement'): Statement {
  const start = cursor.start;
  cursor.advance();
  return { kind, start, end: cursor.end };
}
