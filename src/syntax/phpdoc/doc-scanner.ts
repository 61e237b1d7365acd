import { isWhitespace, patternEnd } from '../lexer/scanning.ts';

const MAX_TYPE_NESTING = 100;
const SPACE = 32;
const TAB = 9;

/**
 * A syntax error in a docblock. It never leaves the docblock parser: the tag keeps it as its
 * `problem`.
 */
export class DocProblem {
  constructor(
    readonly message: string,
    readonly offset: number,
  ) {}
}

/**
 * The docblock parser's position in the text of one tag. In that text, the `*` at the start of each
 * line has been replaced by a space.
 */
export class DocScanner {
  index = 0;
  /** How many brackets are open. Inside brackets, a type may run over several lines. */
  private brackets = 0;
  private depth = 0;

  constructor(
    readonly text: string,
    private readonly base: number,
  ) {}

  /** The current position as an offset in the file. */
  get offset(): number {
    return this.base + this.index;
  }

  /** The very next character, with no space skipped. */
  get next(): string | undefined {
    return this.text[this.index];
  }

  get isNested(): boolean {
    return this.brackets > 0;
  }

  skipSpace(acrossLines = this.isNested): void {
    const { text } = this;
    while (this.index < text.length) {
      const code = text.charCodeAt(this.index);
      if (acrossLines ? !isWhitespace(code) : code !== SPACE && code !== TAB) return;
      this.index++;
    }
  }

  /**
   * Skips any space, then consumes and returns a piece of text or the match of a sticky pattern. If
   * that is not there, it consumes nothing.
   */
  accept(wanted: RegExp | string, acrossLines = this.isNested): string | undefined {
    const before = this.index;
    this.skipSpace(acrossLines);
    const start = this.index;
    if (typeof wanted !== 'string') this.index = patternEnd(wanted, this.text, start);
    else if (this.text.startsWith(wanted, start)) this.index += wanted.length;
    if (this.index > start)
      return typeof wanted === 'string' ? wanted : this.text.slice(start, this.index);
    this.index = before;
    return undefined;
  }

  sees(wanted: RegExp | string, acrossLines = this.isNested): boolean {
    const before = this.index;
    const found = this.accept(wanted, acrossLines) !== undefined;
    this.index = before;
    return found;
  }

  expect(wanted: RegExp | string, description = `'${wanted}'`): string {
    return this.accept(wanted) ?? this.fail(description);
  }

  /** Parses what stands between two brackets. */
  bracketed<Result>(opening: string, closing: string, parse: () => Result): Result {
    this.expect(opening);
    this.brackets++;
    const result = parse();
    this.expect(closing);
    this.brackets--;
    return result;
  }

  /** Parses a list in brackets, with commas between its items and an optional trailing comma. */
  list<Item>(opening: string, closing: string, parseItem: () => Item): Item[] {
    return this.bracketed(opening, closing, () => {
      const items: Item[] = [];
      do {
        this.skipLineComments();
        if (this.sees(closing)) break;
        items.push(parseItem());
        this.skipLineComments();
      } while (this.accept(','));
      return items;
    });
  }

  takeRest(): string {
    const rest = this.text.slice(this.index);
    this.index = this.text.length;
    return rest;
  }

  /** Runs a parser. If that fails, it goes back to where it was and returns the error. */
  outcomeOf<Result>(parse: () => Result): Result | DocProblem {
    const { index, brackets, depth } = this;
    try {
      return parse();
    } catch (error) {
      Object.assign(this, { index, brackets, depth });
      if (error instanceof DocProblem) return error;
      // A regular expression runs out of stack on a name or a string of several megabytes.
      if (error instanceof RangeError) return new DocProblem('the type is too long', this.offset);
      throw error;
    }
  }

  /** Runs a parser. If that fails, it goes back to where it was and returns undefined. */
  attempt<Result>(parse: () => Result): Result | undefined {
    const outcome = this.outcomeOf(parse);
    return outcome instanceof DocProblem ? undefined : outcome;
  }

  descend<Result>(parse: () => Result): Result {
    if (++this.depth > MAX_TYPE_NESTING) this.fail(`at most ${MAX_TYPE_NESTING} levels of nesting`);
    const result = parse();
    this.depth--;
    return result;
  }

  fail(expected: string): never {
    this.skipSpace();
    const found = /^[^ \t\r\n]{1,20}/.exec(this.text.slice(this.index))?.[0];
    const message = `expected ${expected}, found ${found ? `'${found}'` : 'nothing'}`;
    throw new DocProblem(message, this.offset);
  }

  private skipLineComments(): void {
    while (this.accept(/\/\/[^\r\n]*/y));
  }
}
