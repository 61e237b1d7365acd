/**
 * NEON, the format of PHPStan's and Nette's configuration: https://ne-on.org. It follows nette/neon
 * 3.4, except that dates stay strings and that a lone CR ends a line.
 */
import { type SourceText, toBytes } from '#syntax';
import type {
  ConfigEntity,
  ConfigEntry,
  ConfigList,
  ConfigMap,
  ConfigNode,
  ConfigScalar,
} from '../config-tree.ts';
import { DecodedText } from '../decoded-text.ts';
import { FormatError, type InvalidFile, treeOrInvalid } from '../invalid-file.ts';
import { valueOfQuoted, valueOfUnquoted } from './scalars.ts';
import { type Token, tokenize } from './tokens.ts';

const CLOSING_BRACKETS: Record<string, string> = { '[': ']', '{': '}', '(': ')' };
/** Nette's own limit. It also keeps code that walks the tree from overflowing the stack. */
const MAX_DEPTH = 500;

/** A collection is a list if none of its items has a key. An empty file is a `null` scalar. */
export function parseNeon(file: SourceText): ConfigNode | InvalidFile {
  return treeOrInvalid(file, 'NEON', () => new NeonParser(new DecodedText(file.text)).document());
}

class NeonParser {
  private readonly tokens: Token[];
  private position = 0;
  private depth = 0;

  constructor(private readonly source: DecodedText) {
    this.tokens = tokenize(source);
  }

  document(): ConfigNode {
    const root = this.isAtEnd() ? this.omittedValue() : this.block(this.next.indentation ?? '');
    return this.isAtEnd() ? root : this.unexpected();
  }

  /** Lines of `key: value` or `- value` at one indentation, or else a single value. */
  private block(indentation: string, takesOnlyDashes = false): ConfigNode {
    const start = this.nextStart();
    const entries: ConfigEntry[] = [];
    do {
      if (this.nextIs('-')) {
        this.position++;
        entries.push({ value: this.nested(() => this.valueAfterDash(indentation)) });
        continue;
      }
      if (takesOnlyDashes) break;
      const value = this.value();
      const key = this.asKey(value);
      if (!key) return entries.length === 0 ? value : this.unexpected();
      entries.push({ key, value: this.nested(() => this.valueAfterKey(indentation)) });
    } while (this.continuesBlock(indentation));
    return this.collection(entries, start, false);
  }

  private continuesBlock(indentation: string): boolean {
    if (this.isOnSameLine()) this.unexpected();
    const step = this.indentationComparedTo(indentation);
    return step > 0 ? this.fail('bad indentation') : step === 0;
  }

  private valueAfterKey(indentation: string): ConfigNode {
    if (this.isOnSameLine()) return this.value();
    // The dashes of a list may stand right below its key, with no more indentation.
    if (this.indentationComparedTo(indentation) === 0 && this.nextIs('-'))
      return this.block(indentation, true);
    return this.blockBelow(indentation);
  }

  /** In `- name: a`, the map goes on in lines that have two more spaces, or one more tab. */
  private valueAfterDash(indentation: string): ConfigNode {
    if (!this.isOnSameLine()) return this.blockBelow(indentation);
    const usesSpaces = this.indentationOfFollowingLine().startsWith(`${indentation} `);
    return this.block(indentation + (usesSpaces ? '  ' : '\t'));
  }

  private blockBelow(indentation: string): ConfigNode {
    const isIndented = this.indentationComparedTo(indentation) > 0;
    return isIndented ? this.block(this.next.indentation ?? '') : this.omittedValue();
  }

  /** Positive if the next token's line is deeper, and negative if it is shallower or there is none. */
  private indentationComparedTo(indentation: string): number {
    if (this.isAtEnd()) return -1;
    const own = this.next.indentation ?? '';
    if (!own.startsWith(indentation) && !indentation.startsWith(own))
      this.fail('its indentation mixes tabs and spaces');
    return own.length - indentation.length;
  }

  /** Lines inside brackets do not count, since indentation means nothing there. */
  private indentationOfFollowingLine(): string {
    let openBrackets = 0;
    for (let position = this.position; ; position++) {
      const { kind, text, indentation } = this.tokens[position] as Token;
      if (indentation !== undefined && (openBrackets <= 0 || kind === 'end')) return indentation;
      if (kind === 'punctuation' && '[{('.includes(text)) openBrackets++;
      if (kind === 'punctuation' && ']})'.includes(text)) openBrackets--;
    }
  }

  private value(): ConfigNode {
    const value = this.nextIs('[{(') ? this.brackets() : this.scalar();
    return this.isOnSameLine() && this.nextIs('(') ? this.entity(value) : value;
  }

  /** The last link of a chain needs no brackets, as in `Factory()::create`. */
  private entity(name: ConfigNode): ConfigEntity {
    const hasArguments = this.isOnSameLine() && this.nextIs('(');
    const given = hasArguments ? this.brackets() : this.collection([], name.end, true);
    const goesOn = hasArguments && this.isOnSameLine() && this.next.kind === 'unquoted';
    const next = goesOn ? this.nested(() => this.entity(this.scalar())) : undefined;
    const range = { start: name.start, end: this.previousEnd() };
    return { ...range, kind: 'entity', name, arguments: given, next };
  }

  /** Commas or line breaks separate the items. */
  private brackets(): ConfigMap | ConfigList {
    const start = this.nextStart();
    const closing = CLOSING_BRACKETS[this.next.text] as string;
    const entries: ConfigEntry[] = [];
    this.position++;
    while (!this.nextIs(closing)) {
      entries.push(this.nested(() => this.inlineEntry(closing)));
      if (this.nextIs(',')) this.position++;
      else if (this.isOnSameLine() && !this.nextIs(closing)) this.unexpected();
    }
    this.position++;
    return this.collection(entries, start, true);
  }

  private inlineEntry(closing: string): ConfigEntry {
    const value = this.value();
    const key = this.asKey(value);
    if (!key) return { value };
    const hasValue = this.isOnSameLine() && !this.nextIs(`,${closing}`);
    return { key, value: hasValue ? this.value() : this.omittedValue() };
  }

  /** Takes the `:` or `=` that makes the value just read a key, if there is one. */
  private asKey(value: ConfigNode): ConfigScalar | undefined {
    if (!this.isAtKeySeparator()) return undefined;
    if (value.kind !== 'scalar') this.fail('a key must be a string or a number');
    this.position++;
    return value;
  }

  private scalar(): ConfigScalar {
    const { kind, text, start, end } = this.next;
    const node = { ...this.source.byteRange(start, end), kind: 'scalar' } as const;
    if (kind === 'quoted') {
      const value = valueOfQuoted(text) ?? this.fail('a string has an unknown escape sequence');
      this.position++;
      return { ...node, value: toBytes(value), quote: text.startsWith('"') ? '"' : "'" };
    }
    if (kind !== 'unquoted') this.unexpected();
    this.position++;
    return { ...node, value: valueOfUnquoted(toBytes(text), this.isAtKeySeparator()) };
  }

  private omittedValue(): ConfigScalar {
    const end = this.previousEnd();
    return { start: end, end, kind: 'scalar', value: null };
  }

  private collection(entries: ConfigEntry[], start: number, isInline: boolean) {
    const keys = new Set<string>();
    for (const key of entries.flatMap((entry) => entry.key ?? [])) {
      const name = String(key.value);
      if (keys.has(name)) throw new FormatError(`the key ${name} is there twice`, key.start);
      keys.add(name);
    }
    const node = { start, end: this.previousEnd(), isInline };
    return keys.size > 0
      ? { ...node, kind: 'map' as const, entries }
      : { ...node, kind: 'list' as const, items: entries.map(({ value }) => value) };
  }

  private nested<Result>(read: () => Result): Result {
    if (++this.depth > MAX_DEPTH) this.fail('it is nested too deeply');
    const result = read();
    this.depth--;
    return result;
  }

  private get next(): Token {
    return this.tokens[this.position] as Token;
  }

  private nextIs(punctuation: string): boolean {
    return this.next.kind === 'punctuation' && punctuation.includes(this.next.text);
  }

  private isAtKeySeparator(): boolean {
    return this.isOnSameLine() && this.nextIs(':=');
  }

  private isOnSameLine(): boolean {
    return this.next.indentation === undefined;
  }

  private isAtEnd(): boolean {
    return this.next.kind === 'end';
  }

  private nextStart(): number {
    return this.source.byteOffset(this.next.start);
  }

  private previousEnd(): number {
    return this.source.byteOffset(this.tokens[this.position - 1]?.end ?? 0);
  }

  private unexpected(): never {
    const [excerpt = 'end of the file'] = /.{1,40}/u.exec(this.next.text) ?? [];
    this.fail(`unexpected ${toBytes(excerpt)}`);
  }

  private fail(cause: string): never {
    throw new FormatError(cause, this.nextStart());
  }
}
