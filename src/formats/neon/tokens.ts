/** Splits NEON into tokens. Blanks and comments are dropped, and offsets count characters. */
import type { Range } from '#syntax';
import type { DecodedText } from '../decoded-text.ts';
import { FormatError } from '../invalid-file.ts';

export interface Token extends Range {
  kind: 'quoted' | 'unquoted' | 'punctuation' | 'end';
  text: string;
  /** The blanks before it. Only the first token of a line has them. */
  indentation?: string;
}

const PUNCTUATION = ',:=-[]{}()';
const SPACE = ' \t\r\n';
const ENDS_UNQUOTED = ',=(]})\r\n';

/** The last token is always the `end`. */
export function tokenize(source: DecodedText): Token[] {
  const { text } = source;
  const tokens: Token[] = [];
  let lineStart: number | undefined = 0;
  let start = 0;
  while (start < text.length) {
    const character = text.charAt(start);
    if (character === '#') {
      start = lineEndAt(text, start);
    } else if (SPACE.includes(character)) {
      start++;
      if (character === '\n' || character === '\r') lineStart = start;
    } else {
      const { kind, end } = tokenAt(source, start);
      const indentation = lineStart === undefined ? undefined : text.slice(lineStart, start);
      tokens.push({ kind, start, end, text: text.slice(start, end), indentation });
      lineStart = undefined;
      start = end;
    }
  }
  return [...tokens, { kind: 'end', start, end: start, text: '', indentation: '' }];
}

function tokenAt(source: DecodedText, start: number): Pick<Token, 'kind' | 'end'> {
  const { text } = source;
  const character = text.charAt(start);
  if (character === '"' || character === "'") {
    const end = endOfMultiline(text, start) ?? endOfQuoted(text, start);
    if (end) return { kind: 'quoted', end };
    throw new FormatError('a string has no closing quote', source.byteOffset(start));
  }
  if (character === '`') throw new FormatError('unexpected backtick', source.byteOffset(start));
  return PUNCTUATION.includes(character) && !beginsWord(text, start)
    ? { kind: 'punctuation', end: start + 1 }
    : { kind: 'unquoted', end: endOfUnquoted(text, start) };
}

/** The sign in `-1` and the colons in `::create` begin a word. The colon in `"a":1` does not. */
function beginsWord(text: string, start: number): boolean {
  return (
    isOneOf(text[start], ':-') &&
    !isOneOf(text[start - 1], `"'`) &&
    !isOneOf(text[start + 1] ?? '\n', `${SPACE}"',=[]{}()`)
  );
}

/** An unquoted string can hold blanks, quotes, `#` and colons, as in `it's http://host/#top`. */
function endOfUnquoted(text: string, start: number): number {
  let end = start + (isOneOf(text[start], ':-') ? 2 : 1);
  for (let next = end; next < text.length; next++) {
    const character = text.charAt(next);
    const followsBlank = next > end;
    if (character === ' ' || character === '\t') continue;
    if (ENDS_UNQUOTED.includes(character) || (followsBlank && '#:'.includes(character))) break;
    if (character === ':' && isOneOf(text[next + 1] ?? '\n', `${SPACE},]})`)) break;
    end = next + 1;
  }
  return end;
}

/** Three quotes that end a line open a multi-line string, and three that begin a line close it. */
function endOfMultiline(text: string, start: number): number | undefined {
  const quotes = text.charAt(start).repeat(3);
  if (!text.startsWith(quotes, start) || !isOneOf(text[start + 3], '\r\n')) return undefined;
  const closing = new RegExp(`[\\r\\n][ \\t]*${quotes}`, 'g');
  closing.lastIndex = start + 3;
  return closing.test(text) ? closing.lastIndex : undefined;
}

function endOfQuoted(text: string, start: number): number | undefined {
  const quote = text[start];
  for (let next = start + 1; !isOneOf(text[next] ?? '\n', '\r\n'); next++) {
    const isEscape = quote === '"' ? text[next] === '\\' : text.startsWith("''", next);
    if (isEscape && !isOneOf(text[next + 1], '\r\n')) next++;
    else if (text[next] === quote) return next + 1;
  }
  return undefined;
}

function lineEndAt(text: string, start: number): number {
  let end = start;
  while (!isOneOf(text[end] ?? '\n', '\r\n')) end++;
  return end;
}

function isOneOf(character: string | undefined, characters: string): boolean {
  return character !== undefined && characters.includes(character);
}
