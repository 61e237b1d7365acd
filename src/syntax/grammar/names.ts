/**
 * Parses names, and resolves those of classes, functions and constants against the imports so far.
 */
import type { Identifier, Name, SymbolKind, Variable } from '../nodes.ts';
import type { Cursor } from './cursor.ts';

export function atName(cursor: Cursor): boolean {
  if (cursor.at('Identifier') || cursor.at('QualifiedName')) return true;
  if (cursor.version >= 800) return false;
  return cursor.at('\\') || (cursor.at('namespace') && continuesName(cursor, 1));
}

function parseName(cursor: Cursor, role: SymbolKind): Name {
  if (!atName(cursor)) cursor.fail('a name');
  return takeName(cursor, role);
}

export function parseClassName(cursor: Cursor): Name {
  return cursor.at('static') ? takeName(cursor, 'class') : parseName(cursor, 'class');
}

/** Takes the current token as a name, even if it is a keyword. */
export function takeName(cursor: Cursor, role: SymbolKind): Name {
  const start = cursor.start;
  return nameNode(cursor, takeNameText(cursor), role, start);
}

/**
 * Takes a name in an expression. The next token tells what it names: `a(` is a function, `a::` a
 * class, and anything else a constant.
 */
export function takeNameInExpression(cursor: Cursor): Name {
  const start = cursor.start;
  const text = takeNameText(cursor);
  const role = cursor.at('(') ? 'function' : cursor.at('::') ? 'class' : 'const';
  return nameNode(cursor, text, role, start);
}

function nameNode(cursor: Cursor, text: string, role: SymbolKind, start: number): Name {
  const { resolved, fallback } = cursor.resolve(text, role);
  return { kind: 'name', start, end: cursor.end, text, resolved, fallback, role };
}

/** PHP 7 allows whitespace and comments around the `\` of a name. */
export function takeNameText(cursor: Cursor): string {
  let text = cursor.take();
  while (cursor.version < 800 && (cursor.peek(-1) === '\\' || continuesName(cursor, 0))) {
    const isPart =
      cursor.at('Identifier') || (cursor.at('QualifiedName') && !continuesName(cursor, 0));
    if (cursor.peek(-1) === '\\' && !isPart) cursor.fail('a name');
    text += cursor.take();
  }
  return text;
}

function continuesName(cursor: Cursor, distance: number): boolean {
  if (cursor.peek(distance) === '\\') return cursor.peek(distance + 1) !== '{';
  return cursor.peek(distance) === 'QualifiedName' && cursor.textAhead(distance).startsWith('\\');
}

/** A member's or an argument's name, which may be a keyword. */
export function parseWord(cursor: Cursor): Identifier {
  if (!cursor.atWord()) cursor.fail('a name');
  return takeIdentifier(cursor);
}

export function parseIdentifier(cursor: Cursor): Identifier {
  if (!cursor.at('Identifier')) cursor.fail('a name');
  return takeIdentifier(cursor);
}

export function takeIdentifier(cursor: Cursor): Identifier {
  const start = cursor.start;
  const text = cursor.take();
  return { kind: 'identifier', start, end: cursor.end, text };
}

export function parsePlainVariable(cursor: Cursor): Variable {
  const start = cursor.start;
  cursor.expect('Variable');
  const end = cursor.end;
  return { kind: 'variable', start, end, name: cursor.source.slice(start + 1, end) };
}

/** The `$name` of a property or a parameter. */
export function parseDollarName(cursor: Cursor): Identifier {
  const { start, end, name } = parsePlainVariable(cursor);
  return { kind: 'identifier', start, end, text: name };
}
