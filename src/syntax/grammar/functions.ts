/** Parses functions, methods, closures and property hooks, and their parameters. */
import { qualify } from '../names.ts';
import type {
  ArrowFunction,
  Block,
  Closure,
  ClosureUse,
  Expression,
  FunctionDeclaration,
  Hook,
  Method,
  Parameter,
  Preamble,
  Range,
  TypeNode,
} from '../nodes.ts';
import type { Cursor } from './cursor.ts';
import { parseExpression } from './expressions.ts';
import {
  parseDollarName,
  parseIdentifier,
  parsePlainVariable,
  parseWord,
  takeIdentifier,
} from './names.ts';
import {
  CLOSURE_MODIFIERS,
  HOOK_MODIFIERS,
  PARAMETER_MODIFIERS,
  parsePreamble,
} from './preamble.ts';
import { parseBlock } from './statements.ts';
import { parseOptionalType, parseType } from './types.ts';

export function parseFunction(
  cursor: Cursor,
  start: number,
  preamble: Preamble,
): FunctionDeclaration {
  cursor.expect('function');
  const returnsReference = cursor.accept('&');
  const name = cursor.at('readonly') ? takeIdentifier(cursor) : parseIdentifier(cursor);
  const { parameters, parameterList } = parseParameters(cursor);
  const returnType = parseReturnType(cursor);
  const body = parseBody(cursor);
  const declaration: FunctionDeclaration = {
    kind: 'function',
    start,
    end: cursor.end,
    ...preamble,
    returnsReference,
    name,
    fullName: qualify(cursor.scope.namespace, name.text),
    parameters,
    parameterList,
    returnType,
    body,
  };
  cursor.declarations.push(declaration);
  return declaration;
}

export function parseMethod(cursor: Cursor, start: number, preamble: Preamble): Method {
  cursor.expect('function');
  const returnsReference = cursor.accept('&');
  const name = parseWord(cursor);
  const { parameters, parameterList } = parseParameters(cursor);
  const returnType = parseReturnType(cursor);
  const body = cursor.atSemicolon() ? null : parseBody(cursor);
  if (!body) cursor.expectSemicolon();
  return {
    kind: 'method',
    start,
    end: cursor.end,
    doc: preamble.doc,
    attributeGroups: preamble.attributeGroups,
    modifiers: preamble.modifiers,
    returnsReference,
    name,
    parameters,
    parameterList,
    returnType,
    body,
  };
}

export function parseClosure(cursor: Cursor): Closure | ArrowFunction {
  const start = cursor.start;
  const { doc, attributeGroups, modifiers } = parsePreamble(cursor, CLOSURE_MODIFIERS);
  const isArrow = cursor.accept('fn');
  if (!isArrow) cursor.expect('function');
  const returnsReference = cursor.accept('&');
  const { parameters, parameterList } = parseParameters(cursor);
  const uses = !isArrow && cursor.accept('use') ? parseUses(cursor) : [];
  const returnType = parseReturnType(cursor);
  // Both nodes are spelled out, since spreading their shared fields would slow the parser.
  if (isArrow) {
    cursor.expect('=>');
    const body = parseExpression(cursor);
    return {
      kind: 'arrowFunction',
      start,
      end: cursor.end,
      doc,
      attributeGroups,
      modifiers,
      returnsReference,
      parameters,
      parameterList,
      returnType,
      body,
    };
  }
  const body = parseBody(cursor);
  return {
    kind: 'closure',
    start,
    end: cursor.end,
    doc,
    attributeGroups,
    modifiers,
    returnsReference,
    parameters,
    parameterList,
    returnType,
    uses,
    body,
  };
}

function parseUses(cursor: Cursor): ClosureUse[] {
  cursor.expect('(');
  if (cursor.at(')')) cursor.fail('a variable');
  return cursor.listUntil(')', () => {
    const start = cursor.start;
    const isReference = cursor.accept('&');
    const variable = parsePlainVariable(cursor);
    return { kind: 'closureUse', start, end: cursor.end, variable, isReference };
  });
}

function parseParameters(cursor: Cursor): { parameters: Parameter[]; parameterList: Range } {
  const start = cursor.start;
  cursor.expect('(');
  const parameters = cursor.listUntil(')', parseParameter);
  return { parameters, parameterList: { start, end: cursor.end } };
}

function parseParameter(cursor: Cursor): Parameter {
  const start = cursor.start;
  const { doc, attributeGroups, modifiers } = parsePreamble(cursor, PARAMETER_MODIFIERS);
  const type = parseOptionalType(cursor);
  const isReference = cursor.accept('&');
  const isVariadic = cursor.accept('...');
  const name = parseDollarName(cursor);
  const value = parseInitializer(cursor);
  const hooks = cursor.at('{') ? parseHooks(cursor) : [];
  return {
    kind: 'parameter',
    start,
    end: cursor.end,
    doc,
    attributeGroups,
    modifiers,
    type,
    isReference,
    isVariadic,
    name,
    default: value,
    hooks,
  };
}

export function parseInitializer(cursor: Cursor): Expression | null {
  return cursor.accept('=') ? parseExpression(cursor) : null;
}

export function parseHooks(cursor: Cursor): Hook[] {
  const hooks: Hook[] = [];
  cursor.expect('{');
  cursor.enter();
  while (!cursor.accept('}')) hooks.push(parseHook(cursor));
  cursor.leave();
  return hooks;
}

function parseHook(cursor: Cursor): Hook {
  const start = cursor.start;
  const preamble = parsePreamble(cursor, HOOK_MODIFIERS);
  const returnsReference = cursor.accept('&');
  const name = parseIdentifier(cursor);
  const parameters = cursor.at('(') ? parseParameters(cursor).parameters : [];
  let body: Hook['body'] = null;
  if (cursor.at('{')) {
    body = parseBody(cursor);
  } else {
    if (cursor.accept('=>')) body = parseExpression(cursor);
    cursor.expectSemicolon();
  }
  return {
    kind: 'hook',
    start,
    end: cursor.end,
    ...preamble,
    returnsReference,
    name,
    parameters,
    body,
  };
}

function parseReturnType(cursor: Cursor): TypeNode | null {
  return cursor.accept(':') ? parseType(cursor) : null;
}

function parseBody(cursor: Cursor): Block {
  const start = cursor.start;
  const { bodiesToSkip: bodies, tokens } = cursor;
  const isWanted = bodies === 'none' || (bodies !== 'all' && !bodies.has(start));
  const after = !isWanted && cursor.at('{') ? endOfSkippableBody(cursor) : undefined;
  if (
    after === undefined ||
    (typeof bodies === 'object' && bodies.get(start) !== tokens.ends[after - 1])
  )
    return parseBlock(cursor);
  cursor.moveTo(after);
  return { kind: 'block', start, end: cursor.end, statements: [] };
}

/**
 * The index of the token after the body that starts here, so that the body can be skipped. It is
 * undefined if the body may declare a class or a function, which the index of symbols needs.
 */
function endOfSkippableBody(cursor: Cursor): number | undefined {
  const { kinds, count } = cursor.tokens;
  let depth = 0;
  for (let index = cursor.index; index < count; index++) {
    switch (kinds[index]) {
      case '{':
      case '${':
        depth++;
        break;
      case '}':
        if (--depth === 0) return index + 1;
        break;
      case 'class':
      case 'interface':
      case 'trait':
        if (kinds[index - 1] !== '::') return undefined;
        break;
      case 'function':
        if (kinds[index + 1] !== '(') return undefined;
        break;
      case 'Identifier':
        // Only `enum Name` puts two identifiers in a row, apart from `yield from name`.
        if (kinds[index + 1] === 'Identifier') return undefined;
        break;
    }
  }
  return undefined;
}
