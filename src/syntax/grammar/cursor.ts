import { isWordStart } from '../lexer/scanning.ts';
import type { TokenKind } from '../lexer/token-kinds.ts';
import type { TokenList } from '../lexer/token-list.ts';
import { importKey, type NameScope, resolveName } from '../names.ts';
import type {
  ClassDeclaration,
  Comment,
  FunctionDeclaration,
  Name,
  Node,
  Range,
  SymbolKind,
} from '../nodes.ts';
import type { PhpVersion } from '../php-version.ts';
import { PhpSyntaxError } from '../syntax-error.ts';

/**
 * Far more than real code has, and far less than would overflow the stack in a recursive walk of
 * the tree.
 */
const MAX_NESTING = 500;

const NOT_WORDS = new Set([
  'QualifiedName',
  'Variable',
  'Number',
  'String',
  'Text',
  'VariableName',
  'HeredocStart',
  'HeredocEnd',
  'InlineHtml',
  'End',
  '__halt_compiler',
]);

/**
 * Which function bodies to leave empty. The map gives the end of each by its start. A body that may
 * declare a class or a function is parsed all the same.
 */
export type BodiesToSkip = 'none' | 'all' | ReadonlyMap<number, number>;

type Meaning = Pick<Name, 'role' | 'resolved' | 'fallback'>;

const DESCRIPTIONS: Record<string, string> = {
  End: 'end of file',
  Identifier: 'a name',
  Variable: 'a variable',
  InlineHtml: 'text outside PHP tags',
};

/**
 * The namespace and imports that apply from one offset on. The table of imports is built only when
 * it is asked for, since copying it after every `use` would take quadratic time.
 */
class LazyScope {
  private readonly count: number;
  private copy: NameScope | undefined;

  constructor(
    readonly start: number,
    private readonly namespace: string,
    private readonly imports: [key: string, fullName: string][],
  ) {
    this.count = imports.length;
  }

  get scope(): NameScope {
    const { namespace, imports, count } = this;
    this.copy ??= { namespace, imports: Object.fromEntries(imports.slice(0, count)) };
    return this.copy;
  }
}

/**
 * The parser's position in the list of tokens. It also collects what is not part of the tree:
 * scopes, parentheses and the list of declarations.
 */
export class Cursor {
  index = 0;
  kind: TokenKind;
  /** The start of the current token. */
  start: number;
  /** The end of the last token that was taken. */
  end = 0;
  /**
   * The namespace and imports at the current token. `imports` has no prototype, because V8 adds
   * keys to such an object faster.
   */
  scope: NameScope = { namespace: '', imports: Object.create(null) };
  /** Every scope so far, with the offset at which it begins. */
  readonly scopes: { start: number; scope: NameScope }[] = [];
  readonly parentheses = new Map<Node, Range>();
  readonly declarations: (ClassDeclaration | FunctionDeclaration)[] = [];
  anonymousClasses = 0;
  private imports: [key: string, fullName: string][] = [];
  private readonly meanings = new Map<string, Meaning>();
  private depth = 0;

  constructor(
    readonly path: string,
    readonly source: string,
    readonly tokens: TokenList,
    readonly version: PhpVersion,
    readonly bodiesToSkip: BodiesToSkip,
  ) {
    this.kind = tokens.kinds[0] as TokenKind;
    this.start = tokens.starts[0] as number;
    this.recordScope(0);
  }

  get text(): string {
    return this.source.slice(this.start, this.tokens.ends[this.index]);
  }

  textAhead(distance: number): string {
    const index = this.index + distance;
    return this.source.slice(this.tokens.starts[index], this.tokens.ends[index]);
  }

  peek(distance = 1): TokenKind {
    const index = this.index + distance;
    return index >= 0 && index < this.tokens.count
      ? (this.tokens.kinds[index] as TokenKind)
      : 'End';
  }

  at(kind: TokenKind): boolean {
    return this.kind === kind;
  }

  /**
   * Whether the token is an identifier or a keyword. Either can name a member or an argument, as in
   * `$a->list(class: 1)`.
   */
  atWord(distance = 0): boolean {
    const kind = this.peek(distance);
    return kind === 'Identifier' || (isWordStart(kind.charCodeAt(0)) && !NOT_WORDS.has(kind));
  }

  /**
   * Whether the token is a word that is a keyword only in some places, such as `enum` or `from`.
   */
  atSoftKeyword(word: string, distance = 0): boolean {
    return this.peek(distance) === 'Identifier' && this.textAhead(distance).toLowerCase() === word;
  }

  advance(): void {
    const { tokens } = this;
    if (this.index + 1 >= tokens.count) return;
    this.end = tokens.ends[this.index] as number;
    const index = ++this.index;
    this.kind = tokens.kinds[index] as TokenKind;
    this.start = tokens.starts[index] as number;
  }

  /** Makes any token but the first the current one. */
  moveTo(index: number): void {
    this.index = index - 1;
    this.advance();
  }

  take(): string {
    const text = this.text;
    this.advance();
    return text;
  }

  accept(kind: TokenKind): boolean {
    if (this.kind !== kind) return false;
    this.advance();
    return true;
  }

  expect(kind: TokenKind): void {
    if (!this.accept(kind)) this.fail(DESCRIPTIONS[kind] ?? `'${kind}'`);
  }

  atSemicolon(): boolean {
    return this.kind === ';' || this.kind === '?>';
  }

  expectSemicolon(): void {
    if (!this.accept('?>')) this.expect(';');
  }

  /** Parses one or more items with commas between them. */
  list<Item>(parseItem: (cursor: Cursor) => Item): Item[] {
    const items = [parseItem(this)];
    while (this.accept(',')) items.push(parseItem(this));
    return items;
  }

  /** Parses any number of items, an optional trailing comma, and the closing token. */
  listUntil<Item>(closing: TokenKind, parseItem: (cursor: Cursor) => Item): Item[] {
    if (this.accept(closing)) return [];
    const items = [parseItem(this)];
    while (this.accept(',') && this.kind !== closing) items.push(parseItem(this));
    this.expect(closing);
    // V8 leaves spare room in an array that has grown. An exact copy keeps the tree small.
    return items.length > 1 ? items.slice() : items;
  }

  /** The docblock right before the current token. */
  get doc(): Comment | null {
    return this.tokens.docs.get(this.index) ?? null;
  }

  enterNamespace(namespace: string, start: number): void {
    this.scope = { namespace, imports: Object.create(null) };
    this.imports = [];
    this.recordScope(start);
  }

  addImport(key: string, fullName: string): void {
    this.scope.imports[key] = fullName;
    this.imports.push([key, fullName]);
  }

  /** What a name means at the current token. A file repeats most of its names. */
  resolve(text: string, role: SymbolKind): Meaning {
    const known = this.meanings.get(text);
    if (known?.role === role) return known;
    const { scope } = this;
    const fallsBack =
      role !== 'class' &&
      scope.namespace &&
      !text.includes('\\') &&
      !scope.imports[importKey(role, text)];
    const meaning = {
      role,
      resolved: resolveName(text, role, scope),
      fallback: fallsBack ? text : null,
    };
    this.meanings.set(text, meaning);
    return meaning;
  }

  recordScope(start: number): void {
    if (this.meanings.size > 0) this.meanings.clear();
    this.scopes.push(new LazyScope(start, this.scope.namespace, this.imports));
  }

  enter(): void {
    if (++this.depth <= MAX_NESTING) return;
    throw new PhpSyntaxError(`nested deeper than the limit of ${MAX_NESTING} levels`, this.start);
  }

  leave(): void {
    this.depth--;
  }

  /**
   * Throws a syntax error about code that has already been parsed. `fail` is for the current token.
   */
  refuse({ start }: Range, message: string): never {
    throw new PhpSyntaxError(message, start);
  }

  fail(expected?: string): never {
    const hasNoUsefulText = this.kind === 'End' || this.kind === 'InlineHtml';
    const found = hasNoUsefulText
      ? DESCRIPTIONS[this.kind]
      : `'${this.text.slice(0, 30).split(/[\r\n]/)[0]}'`;
    const hint = expected ? `, expected ${expected}` : '';
    throw new PhpSyntaxError(`unexpected ${found}${hint}`, this.start);
  }
}
