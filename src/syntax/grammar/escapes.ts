/** Decodes the backslash escapes of PHP's strings into the bytes that they stand for. */
import { PhpSyntaxError } from '../syntax-error.ts';

const SIMPLE_ESCAPES: Record<string, string> = {
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
  e: '\x1b',
  f: '\f',
  '\\': '\\',
  $: '$',
};

const ESCAPE = /\\(?:([0-7]{1,3})|[xX]([\da-fA-F]{1,2})|u\{([\da-fA-F]*\}?)|(.))/gs;

export function decodeSingleQuoted(text: string): string {
  return text.includes('\\') ? text.replace(/\\(['\\])/g, '$1') : text;
}

/**
 * Decodes a double-quoted string, a shell command or a heredoc. `quote` is the quote character that
 * may be escaped, and is empty for a heredoc. An error is reported at `offset`.
 */
export function decodeEscapes(text: string, quote: string, offset: number): string {
  if (!text.includes('\\')) return text;
  return text.replace(ESCAPE, (whole, octal?: string, hex?: string, point?: string, other = '') => {
    if (octal) return String.fromCharCode(Number.parseInt(octal, 8) & 0xff);
    if (hex) return String.fromCharCode(Number.parseInt(hex, 16));
    if (point !== undefined) return encodeCodePoint(readCodePoint(point, offset));
    return other === quote ? other : (SIMPLE_ESCAPES[other] ?? whole);
  });
}

/** Reads what follows `\u{`. */
function readCodePoint(text: string, offset: number): number {
  const point = Number.parseInt(text, 16);
  if (text.endsWith('}') && point <= 0x10ffff) return point;
  throw new PhpSyntaxError('a string holds an invalid Unicode escape', offset);
}

function encodeCodePoint(point: number): string {
  // PHP encodes a lone surrogate like any other code point, where Node would replace it.
  if (point >= 0xd800 && point <= 0xdfff) {
    return String.fromCharCode(0xed, 0x80 | ((point >> 6) & 0x3f), 0x80 | (point & 0x3f));
  }
  return Buffer.from(String.fromCodePoint(point)).toString('latin1');
}
