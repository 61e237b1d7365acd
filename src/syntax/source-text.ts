import { isAscii, toText } from './bytes.ts';
import type { Range } from './nodes.ts';

export interface Position {
  line: number;
  column: number;
}

/** A file's bytes, with its lines and its habits of layout. It need not be PHP. */
export class SourceText {
  private lineStarts: number[] | undefined;
  private isAscii: boolean | undefined;

  constructor(
    /** Relative to the project's root, with `/`. */
    readonly path: string,
    readonly text: string,
  ) {}

  textOf(range: Range): string {
    return this.text.slice(range.start, range.end);
  }

  /** Both count from 1, and the column counts characters, not bytes. */
  positionOf(offset: number): Position {
    const line = this.lineOf(offset);
    const start = this.starts()[line - 1] as number;
    this.isAscii ??= isAscii(this.text);
    if (this.isAscii) return { line, column: Math.min(offset, this.text.length) - start + 1 };
    const before = toText(this.text.slice(start, offset));
    return { line, column: [...before.replace(/^\ufeff/, '')].length + 1 };
  }

  lineOf(offset: number): number {
    return countWhile(this.starts(), (start) => start <= offset);
  }

  /** A line without its ending, or nothing past the last one. */
  line(number: number): string | undefined {
    return this.starts()[number - 1] === undefined
      ? undefined
      : this.textOf(this.rangeOfLine(number));
  }

  /** Without its ending. */
  rangeOfLine(number: number): Range {
    const { length } = this.text;
    const [start = length, next] = [this.starts()[number - 1], this.starts()[number]];
    if (next === undefined) return { start, end: length };
    return { start, end: next - (this.text.endsWith('\r\n', next) ? 2 : 1) };
  }

  lineStart(offset: number): number {
    // The middle of a CRLF is still on the line that it ends.
    let start = offset > 0 && this.text.startsWith('\r\n', offset - 1) ? offset - 1 : offset;
    while (start > 0 && !isLineBreak(this.text[start - 1])) start--;
    return start;
  }

  /** Where the line's ending begins. */
  lineEnd(offset: number): number {
    let end = offset;
    while (end < this.text.length && !isLineBreak(this.text[end])) end++;
    return end;
  }

  nextLineStart(offset: number): number {
    const end = this.lineEnd(offset);
    return Math.min(end + (this.text.startsWith('\r\n', end) ? 2 : 1), this.text.length);
  }

  indentationAt(offset: number): string {
    const start = this.lineStart(offset);
    return this.text.slice(start, this.skipBlanks(start));
  }

  /** The first offset from here that holds no space or tab. */
  skipBlanks(offset: number): number {
    let end = offset;
    while (isBlank(this.text[end])) end++;
    return end;
  }

  skipBlanksBack(offset: number): number {
    let start = offset;
    while (isBlank(this.text[start - 1])) start--;
    return start;
  }

  startsLine(offset: number): boolean {
    const start = this.skipBlanksBack(offset);
    return start === 0 || isLineBreak(this.text[start - 1]);
  }

  endsLine(offset: number): boolean {
    const end = this.skipBlanks(offset);
    return end === this.text.length || isLineBreak(this.text[end]);
  }

  /** The ending of the nearest line, since a file can mix them. */
  lineEndingAt(offset: number): string {
    const end = this.lineEnd(offset);
    if (end < this.text.length) return this.text.slice(end, this.nextLineStart(end));
    return /\r\n?|\n/.exec(this.text)?.[0] ?? '\n';
  }

  /** One level of indentation, as the first indented line of code has it. */
  get indentUnit(): string {
    return /^(\t| {2,8})[^\s*]/m.exec(this.text)?.[1] ?? '    ';
  }

  private starts(): number[] {
    if (!this.lineStarts) {
      this.lineStarts = [0];
      const ending = /\r\n?|\n/g;
      while (ending.test(this.text)) this.lineStarts.push(ending.lastIndex);
    }
    return this.lineStarts;
  }
}

/** How many items pass the test, where all that pass come first. */
export function countWhile<Item>(items: ArrayLike<Item>, test: (item: Item) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(items[middle] as Item)) low = middle + 1;
    else high = middle;
  }
  return low;
}

function isLineBreak(character: string | undefined): boolean {
  return character === '\n' || character === '\r';
}

function isBlank(character: string | undefined): boolean {
  return character === ' ' || character === '\t';
}
