/** Splits a docblock into the tokens that doctrine/annotations sees in it. */
import type { Range } from '../nodes.ts';

export interface Token extends Range {
  /** `sign` is any other single character. */
  kind: 'name' | 'number' | 'string' | 'sign';
  text: string;
}

/** A name of two or more characters. It does not end in `:`, so `{KEY: 1}` has the name `KEY`. */
const LONG_NAME = /[a-z_\\][\w:\\]*[a-z_]\w*/;
const NUMBER = /[+-]?\d+(?:\.\d+)*(?:e[+-]?\d+)?/;
/** A docblock's margin counts as whitespace, and so does a no-break space in UTF-8. */
const SPACE = /(?:[ \t\n\v\f\r*]|\xc2\xa0)+/;
const TOKEN = new RegExp(
  `(?<name>${LONG_NAME.source}|[a-z_\\\\])|(?<number>${NUMBER.source})|(?<space>${SPACE.source})|.`,
  'isy',
);

/** `base` is the offset of the docblock in its file. */
export function tokenize(docblock: string, base: number): Token[] {
  const tokens: Token[] = [];
  const text = docblock.replace(/\*\/$/, '');
  // Doctrine starts at the first `@` after a blank or an asterisk. A quote before that opens no string.
  let position = text.search(/(?<=[ \t*])@/);
  while (position >= 0 && position < text.length) {
    const { kind, end } = scanToken(text, position);
    if (kind)
      tokens.push({
        kind,
        text: text.slice(position, end),
        start: base + position,
        end: base + end,
      });
    position = end;
  }
  return tokens;
}

function scanToken(text: string, start: number): { kind?: Token['kind']; end: number } {
  const stringEnd = text[start] === '"' ? endOfString(text, start) : undefined;
  if (stringEnd) return { kind: 'string', end: stringEnd };
  TOKEN.lastIndex = start;
  const { name, number, space } = TOKEN.exec(text)?.groups ?? {};
  const end = TOKEN.lastIndex;
  if (space) return { end };
  if (name) return { kind: 'name', end };
  return { kind: number ? 'number' : 'sign', end };
}

/** The only escape is `""`, for one quote. A quote that is never closed is a plain sign. */
function endOfString(text: string, start: number): number | undefined {
  let quote = text.indexOf('"', start + 1);
  while (quote >= 0 && text[quote + 1] === '"') quote = text.indexOf('"', quote + 2);
  return quote < 0 ? undefined : quote + 1;
}
