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

const ESCAPE = /\\(?:([0-7]{1,3})|[xX]([\da-fA-F]{1,2})|u\{([\da-fA-F]+)\}|(.))/gs;

export function decodeSingleQuoted(text: string): string {
  return text.includes('\\') ? text.replace(/\\(['\\])/g, '$1') : text;
}

/** `quote` is the one that may be escaped; a heredoc has none. */
export function decodeEscapes(text: string, quote: string): string {
  if (!text.includes('\\')) return text;
  return text.replace(ESCAPE, (whole, octal?: string, hex?: string, point?: string, other = '') => {
    if (octal) return String.fromCharCode(Number.parseInt(octal, 8) & 0xff);
    if (hex) return String.fromCharCode(Number.parseInt(hex, 16));
    if (point) return encodeCodePoint(Number.parseInt(point, 16)) ?? whole;
    return other === quote ? other : (SIMPLE_ESCAPES[other] ?? whole);
  });
}

function encodeCodePoint(point: number): string | undefined {
  if (point > 0x10ffff) return undefined;
  // PHP encodes a lone surrogate like any other code point, where Node would replace it.
  if (point >= 0xd800 && point <= 0xdfff) {
    return String.fromCharCode(0xed, 0x80 | ((point >> 6) & 0x3f), 0x80 | (point & 0x3f));
  }
  return Buffer.from(String.fromCodePoint(point)).toString('latin1');
}
