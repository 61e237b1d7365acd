/**
 * Parses a whole file, and what may stand only at its top level: namespaces, imports and
 * `__halt_compiler()`.
 */
import { importKey, qualify, shortName, withoutLeadingSeparator } from '../names.ts';
import type {
  Identifier,
  Name,
  Namespace,
  Program,
  Statement,
  SymbolKind,
  Use,
  UseItem,
} from '../nodes.ts';
import type { Cursor } from './cursor.ts';
import { atName, parseIdentifier, takeNameText } from './names.ts';
import { parseStatement } from './statements.ts';

export function parseProgram(cursor: Cursor): Program {
  const statements: Statement[] = [];
  while (!cursor.at('End')) {
    statements.push(
      atNamespace(cursor) ? parseNamespace(cursor) : parseTopStatement(cursor, statements.at(-1)),
    );
  }
  return { kind: 'program', start: 0, end: cursor.source.length, statements };
}

function atNamespace(cursor: Cursor): boolean {
  return cursor.at('namespace') && !atName(cursor);
}

function parseTopStatement(cursor: Cursor, previous: Statement | undefined): Statement {
  if (cursor.at('use')) return parseUse(cursor, previous?.kind === 'use');
  const start = cursor.start;
  if (!cursor.accept('__halt_compiler')) return parseStatement(cursor, 'top');
  cursor.expect('(');
  cursor.expect(')');
  cursor.expectSemicolon();
  return { kind: 'haltCompiler', start, end: cursor.end };
}

function parseNamespace(cursor: Cursor): Namespace {
  const start = cursor.start;
  cursor.advance();
  const name = cursor.at('{') ? null : parseNamespaceName(cursor);
  cursor.enterNamespace(name?.text ?? '', start);
  const hasBraces = cursor.accept('{');
  if (!hasBraces) cursor.expectSemicolon();
  const header = { start, end: cursor.end };
  const statements: Statement[] = [];
  while (hasBraces ? !cursor.accept('}') : !cursor.at('End') && !atNamespace(cursor)) {
    statements.push(parseTopStatement(cursor, statements.at(-1)));
  }
  return { kind: 'namespace', start, end: cursor.end, name, header, statements };
}

function parseNamespaceName(cursor: Cursor): Name {
  if (!cursor.atWord() && !atName(cursor)) cursor.fail('a name');
  const start = cursor.start;
  const text = takeNameText(cursor);
  const end = cursor.end;
  if (/^(?:namespace)?\\/i.test(text))
    cursor.refuse({ start, end }, `'${text}' cannot name a namespace`);
  return { kind: 'name', start, end, text, resolved: text, fallback: null, role: 'namespace' };
}

function parseUse(cursor: Cursor, followsImport: boolean): Use {
  const start = cursor.start;
  cursor.advance();
  const symbolKind = parseSymbolKind(cursor) ?? 'class';
  const first = cursor.index;
  const path = parsePath(cursor);
  const prefix = cursor.accept('\\') ? path : null;
  const parseItem = () => parseUseItem(cursor, symbolKind, prefix);
  if (prefix) cursor.expect('{');
  else cursor.moveTo(first);
  if (cursor.at('}')) cursor.fail('a name');
  const items = prefix ? cursor.listUntil('}', parseItem) : cursor.list(parseItem);
  cursor.expectSemicolon();
  addImports(cursor, start, followsImport, items);
  return { kind: 'use', start, end: cursor.end, prefix, items };
}

/** An import applies only to the code after it. Consecutive `use` statements share one scope. */
function addImports(cursor: Cursor, start: number, followsImport: boolean, items: UseItem[]): void {
  for (const item of items) {
    cursor.addImport(importKey(item.symbolKind, item.localName), item.fullName);
  }
  const run = followsImport ? cursor.scopes.pop() : undefined;
  cursor.recordScope(run?.start ?? start);
}

function parseUseItem(cursor: Cursor, outerKind: SymbolKind, prefix: Identifier | null): UseItem {
  const start = cursor.start;
  const symbolKind =
    (prefix && outerKind === 'class' ? parseSymbolKind(cursor) : null) ?? outerKind;
  if (prefix && cursor.text.startsWith('\\')) cursor.fail("a name with no leading '\\'");
  const path = parsePath(cursor);
  const alias = cursor.accept('as') ? parseIdentifier(cursor) : null;
  const fullName = withoutLeadingSeparator(qualify(prefix?.text ?? '', path.text));
  const localName = alias?.text ?? shortName(fullName);
  return { kind: 'useItem', start, end: cursor.end, symbolKind, path, alias, fullName, localName };
}

function parseSymbolKind(cursor: Cursor): SymbolKind | null {
  if (cursor.accept('function')) return 'function';
  return cursor.accept('const') ? 'const' : null;
}

function parsePath(cursor: Cursor): Identifier {
  if (!atName(cursor) || /^namespace\\/i.test(cursor.text)) cursor.fail('a name');
  const start = cursor.start;
  const text = takeNameText(cursor);
  return { kind: 'identifier', start, end: cursor.end, text };
}
