/**
 * Parses a PHPDoc type, such as `array<string, User>|null`, by the grammar that PHPStan and Psalm
 * share.
 */
import type { DocScanner } from './doc-scanner.ts';
import type {
  DocLiteral,
  DocName,
  DocParameter,
  DocShape,
  DocShapeEntry,
  DocTemplate,
  DocType,
} from './type-nodes.ts';

export const WORD = /[a-zA-Z_\x80-\xff][\w\x80-\xff]*/y;
export const VARIABLE = /\$[a-zA-Z_\x80-\xff][\w\x80-\xff]*/y;
const NAME = /\\?[a-zA-Z_\x80-\xff](?:[\w\x80-\xff]|-(?=[a-zA-Z])|\\(?=[a-zA-Z_\x80-\xff]))*/y;
const PLAIN_NAMES = /\\?[a-zA-Z_]\w*(?:(?:\\|\|\\?)[a-zA-Z_]\w*)*(?=[ \t]+[$a-zA-Z]|$)/y;
const THIS = /\$this(?![\w\x80-\xff])/y;
const NUMBER =
  /[-+]?(?:0x[\da-f][\da-f_]*|0o[0-7][0-7_]*|0b[01][01_]*|(?:\d[\d_]*(?:\.\d[\d_]*)?|\.\d+)(?:e[-+]?\d+)?)/iy;
const STRING = /'(?:\\.|[^'\\\r\n])*'|"(?:\\.|[^"\\\r\n])*"/y;
const SHAPE_KEY = /[\w\x80-\xff\\-]+(?:::\w+)?(?=[ \t]*(?:\?[ \t]*)?:(?!:))/y;
const QUOTED_KEY = new RegExp(`(?:${STRING.source})(?=[ \\t]*(?:\\?[ \\t]*)?:)`, 'y');
const SHAPE_BASES = /^(?:(?:non-empty-)?(?:array|list)|object|strict-array|callable-array)$/i;
/** An `&` before a parameter's name makes a reference, not an intersection. */
const INTERSECTION = /&(?![ \t]*(?:\$(?!this\b)|\.\.\.|[,)=]))/y;
/**
 * A `|` at the start of the next line continues a union, unless that line is a row of a Markdown
 * table.
 */
const TABLE_ROW = /[\r\n][ \t\r\n]*\|[^\r\n]*\|[ \t]*(?:[\r\n]|$)/y;
/** Each `[]` adds a level to the tree, and other code walks the tree recursively. */
const MAX_DIMENSIONS = 16;
const HTML_TAG = /<(p|br|b|i|em|code|ul|li|pre|tt)>/y;

export function parseDocType(scanner: DocScanner): DocType {
  return parsePlainNames(scanner) ?? scanner.descend(() => parseConditional(scanner));
}

/** A fast path for the most common types: a name, or a union of names such as `User|null`. */
function parsePlainNames(scanner: DocScanner): DocType | undefined {
  const text = scanner.isNested ? undefined : scanner.accept(PLAIN_NAMES);
  if (!text) return undefined;
  const end = scanner.offset;
  const start = end - text.length;
  if (!text.includes('|')) return { kind: 'name', start, end, text };
  let next = start;
  const types = text.split('|').map((name): DocName => {
    next += name.length + 1;
    return { kind: 'name', start: next - name.length - 1, end: next - 1, text: name };
  });
  return { kind: 'union', start, end, types };
}

function parseConditional(scanner: DocScanner): DocType {
  scanner.skipSpace();
  const start = scanner.offset;
  const isParameter = scanner.isNested && !scanner.sees(THIS) && scanner.sees(VARIABLE);
  const subject = isParameter ? scanner.expect(VARIABLE).slice(1) : parseUnion(scanner);
  const isConditional = scanner.isNested && scanner.accept(/is\b(?!-)/y);
  if (!isConditional) return typeof subject === 'string' ? scanner.fail("'is'") : subject;
  const isNegated = scanner.accept(/not\b(?!-)/y) !== undefined;
  const target = parseUnion(scanner);
  scanner.expect('?');
  const consequent = parseDocType(scanner);
  scanner.expect(':');
  const alternate = parseDocType(scanner);
  const end = scanner.offset;
  return { kind: 'conditional', start, end, subject, isNegated, target, consequent, alternate };
}

function parseUnion(scanner: DocScanner): DocType {
  return parseCompound(scanner, 'union', '|', () =>
    parseCompound(scanner, 'intersection', INTERSECTION, () => parsePostfix(scanner)),
  );
}

function parseCompound(
  scanner: DocScanner,
  kind: 'union' | 'intersection',
  separator: string | RegExp,
  parsePart: () => DocType,
): DocType {
  scanner.skipSpace();
  const start = scanner.offset;
  const first = parsePart();
  const types = [first];
  const crossesLines = () => scanner.isNested || (kind === 'union' && !scanner.sees(TABLE_ROW));
  while (scanner.accept(separator, crossesLines())) {
    scanner.skipSpace(true);
    types.push(parsePart());
  }
  return types.length === 1 ? first : { kind, start, end: scanner.offset, types };
}

function parsePostfix(scanner: DocScanner): DocType {
  scanner.skipSpace();
  const start = scanner.offset;
  if (scanner.accept('?')) {
    const type = scanner.descend(() => parsePostfix(scanner));
    return { kind: 'nullable', start, end: scanner.offset, type };
  }
  let type = parseAtom(scanner);
  for (let depth = 1; scanner.next === '['; depth++) {
    if (depth > MAX_DIMENSIONS) scanner.fail(`at most ${MAX_DIMENSIONS} dimensions`);
    const offset = scanner.bracketed('[', ']', () =>
      scanner.sees(']') ? null : parseDocType(scanner),
    );
    const end = scanner.offset;
    type = offset
      ? { kind: 'offset', start, end, type, offset }
      : { kind: 'arrayOf', start, end, type };
  }
  return type;
}

function parseAtom(scanner: DocScanner): DocType {
  const start = scanner.offset;
  if (scanner.next === '(') return scanner.bracketed('(', ')', () => parseDocType(scanner));
  if (scanner.accept(THIS)) return { kind: 'this', start, end: scanner.offset };
  const literal = parseLiteral(scanner);
  if (literal) return literal;
  const base = parseDocName(scanner);
  if (scanner.next === ':' && scanner.accept('::')) {
    const pattern = scanner.expect(/[\w\x80-\xff*]+/y, "a constant's name");
    return { kind: 'constant', start, end: scanner.offset, class: base, pattern };
  }
  if (scanner.next === '*') {
    const pattern = base.text + scanner.expect(/[\w*]+/y);
    return { kind: 'constant', start, end: scanner.offset, class: null, pattern };
  }
  if (scanner.next === '{' && SHAPE_BASES.test(base.text)) return parseShape(scanner, base);
  const isCallable = /(?:callable|closure)$/i.test(base.text);
  if (isCallable && scanner.next === '<') {
    // With no parameters after it, `SerializableClosure<T>` is an ordinary generic class.
    const templates = scanner.attempt(() => parseSignatureTemplates(scanner));
    if (templates) return parseCallable(scanner, base, templates);
  }
  if (isCallable && scanner.next === '(') return parseCallable(scanner, base, []);
  if (isCallable && scanner.sees(/\([^()]*\)[ \t]*:/y)) {
    return scanner.attempt(() => parseCallable(scanner, base, [])) ?? base;
  }
  if (scanner.next !== '<' || scanner.sees(HTML_TAG)) return base;
  const types = parseTypeArguments(scanner);
  return { kind: 'generic', start, end: scanner.offset, base, arguments: types };
}

export function parseDocName(scanner: DocScanner): DocName {
  const text = scanner.expect(NAME, 'a type');
  return { kind: 'name', start: scanner.offset - text.length, end: scanner.offset, text };
}

function parseLiteral(scanner: DocScanner): DocLiteral | undefined {
  const start = scanner.offset;
  const quoted = scanner.accept(STRING);
  if (quoted) {
    return { kind: 'literal', start, end: scanner.offset, type: 'string', value: unquote(quoted) };
  }
  const digits = scanner.accept(NUMBER)?.replaceAll('_', '');
  if (!digits) return undefined;
  const value = Number(digits.replace(/^[-+]/, '')) * (digits.startsWith('-') ? -1 : 1);
  const type = /^[-+]?(?:\d+$|0[xob])/i.test(digits) ? 'int' : 'float';
  return { kind: 'literal', start, end: scanner.offset, type, value };
}

function unquote(quoted: string): string {
  return quoted.slice(1, -1).replace(/\\(['"\\])/g, '$1');
}

function parseTypeArguments(scanner: DocScanner): DocType[] {
  if (scanner.sees(/<\s*>/y)) scanner.fail('a type argument');
  return scanner.list('<', '>', (): DocType => {
    if (scanner.accept('*'))
      return { kind: 'wildcard', start: scanner.offset - 1, end: scanner.offset };
    scanner.accept(/(?:covariant|contravariant)(?=[ \t])/y);
    return parseDocType(scanner);
  });
}

function parseShape(scanner: DocScanner, base: DocName): DocShape {
  const entries: DocShapeEntry[] = [];
  let rest: DocType[] | null = null;
  scanner.list('{', '}', () => {
    if (scanner.accept('...')) rest = scanner.sees('<') ? parseTypeArguments(scanner) : [];
    else entries.push(parseShapeEntry(scanner));
  });
  return { kind: 'shape', start: base.start, end: scanner.offset, base, entries, rest };
}

function parseShapeEntry(scanner: DocScanner): DocShapeEntry {
  const quoted = scanner.accept(QUOTED_KEY);
  const text = quoted ? unquote(quoted) : scanner.accept(SHAPE_KEY);
  if (text === undefined) return { key: null, isOptional: false, type: parseDocType(scanner) };
  const isOptional = scanner.accept('?') !== undefined;
  scanner.expect(':');
  const key = /^(?:0|-?[1-9]\d*)$/.test(text) ? Number(text) : text;
  return { key, isOptional, type: parseDocType(scanner) };
}

function parseCallable(scanner: DocScanner, base: DocName, templates: DocTemplate[]): DocType {
  const parameters = scanner.list('(', ')', () => parseDocParameter(scanner));
  const returnType = scanner.accept(':') ? scanner.descend(() => parsePostfix(scanner)) : null;
  const { start } = base;
  return { kind: 'callable', start, end: scanner.offset, base, templates, parameters, returnType };
}

/** A parameter of a callable or of a `@method`. */
export function parseDocParameter(scanner: DocScanner): DocParameter {
  const isUntyped = scanner.sees(/&|\.\.\.|\$(?!this\b)/y);
  let type = isUntyped ? null : parseDocType(scanner);
  const isReference = scanner.accept('&') !== undefined;
  const isVariadic = scanner.accept('...') !== undefined;
  // Psalm also takes the dots first: `callable(...int)`.
  if (isVariadic && !type && scanner.sees(NAME)) type = parseDocType(scanner);
  const name = scanner.accept(VARIABLE)?.slice(1) ?? null;
  const isOptional = scanner.accept('=') !== undefined;
  if (isOptional) skipDefaultValue(scanner);
  return { type, name, isReference, isVariadic, isOptional };
}

function skipDefaultValue(scanner: DocScanner): void {
  for (let depth = 0; depth > 0 || !scanner.sees(/[,)]/y); ) {
    const piece = scanner.accept(STRING) ?? scanner.expect(/[^'"]/y, "')'");
    if (piece === '(' || piece === '[') depth++;
    else if (piece === ')' || piece === ']') depth--;
  }
}

/** The `<T>`, if any, before the parameters of a callable or of a `@method`. */
export function parseSignatureTemplates(scanner: DocScanner): DocTemplate[] {
  const templates =
    scanner.next === '<' ? scanner.list('<', '>', () => parseTemplate(scanner)) : [];
  return scanner.sees('(') ? templates : scanner.fail("'('");
}

/** `T of Bound = Default`. */
export function parseTemplate(scanner: DocScanner): DocTemplate {
  const name = scanner.expect(WORD, "a template's name");
  const bound = scanner.accept(/(?:of|as)(?=[ \t])/y) ? parseDocType(scanner) : null;
  if (scanner.accept(/super(?=[ \t])/y)) parseDocType(scanner);
  return { name, bound, default: scanner.accept('=') ? parseDocType(scanner) : null };
}
