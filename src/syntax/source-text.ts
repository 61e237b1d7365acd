import { isAscii, toText } from './bytes.ts';
import type { Range } from './nodes.ts';

export interface Position {
  line: number;
  column: number;
}

/**
 * A file's bytes, with questions about its lines, indentation and line endings. It need not be PHP.
 */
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

  /**
   * The line and column of an offset. Both count from 1, and the column counts characters, not
   * bytes.
   */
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

  /** The text of a line without its line ending, or undefined past the last line. */
  line(number: number): string | undefined {
    return this.starts()[number - 1] === undefined
      ? undefined
      : this.textOf(this.rangeOfLine(number));
  }

  /** The range of a line, without its line ending. */
  rangeOfLine(number: number): Range {
    const { length } = this.text;
    const [start = length, next] = [this.starts()[number - 1], this.starts()[number]];
    if (next === undefined) return { start, end: length };
    return { start, end: next - (this.text.endsWith('\r\n', next) ? 2 : 1) };
  }

  lineStart(offset: number): number {
    // An offset between the `\r` and `\n` of a CRLF belongs to the line that they end.
    let start = offset > 0 && this.text.startsWith('\r\n', offset - 1) ? offset - 1 : offset;
    while (start > 0 && !isLineBreak(this.text[start - 1])) start--;
    return start;
  }

  /** The offset at which the line ending begins. */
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

  /** The line ending of the line at this offset. A file can mix `\n` and `\r\n`. */
  lineEndingAt(offset: number): string {
    const end = this.lineEnd(offset);
    if (end < this.text.length) return this.text.slice(end, this.nextLineStart(end));
    return /\r\n?|\n/.exec(this.text)?.[0] ?? '\n';
  }

  /**
   * One level of indentation, taken from the first indented line of code. The default is four
   * spaces.
   */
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

/**
 * Counts the leading items that pass a test, by binary search. All that pass must come before all
 * that fail.
 */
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
