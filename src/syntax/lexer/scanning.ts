/**
 * Character tests and small scans over source bytes. Each `…End` function returns the offset after
 * what it scanned.
 */

/**
 * Lookup tables, so that the loops which pass over most of a file call no function for each byte.
 */
const IN_WORD = tableOf(isWordPart);
const IN_WHITESPACE = tableOf(isWhitespace);

const SINGLE_QUOTE = 39;
const BACKSLASH = 92;

function tableOf(test: (code: number) => boolean): Uint8Array {
  return Uint8Array.from({ length: 256 }, (_, code) => Number(test(code)));
}

export function isWordStart(code: number): boolean {
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95 || code >= 128;
}

export function isWordPart(code: number): boolean {
  return isWordStart(code) || (code >= 48 && code <= 57);
}

export function isWhitespace(code: number): boolean {
  return code === 32 || code === 10 || code === 9 || code === 13;
}

export function wordEnd(source: string, offset: number): number {
  let end = offset;
  while (end < source.length && IN_WORD[source.charCodeAt(end)] !== 0) end++;
  return end;
}

export function whitespaceEnd(source: string, offset: number): number {
  let end = offset;
  while (end < source.length && IN_WHITESPACE[source.charCodeAt(end)] === 1) end++;
  return end;
}

/** Scans any number of `\Part`. */
export function namePartsEnd(source: string, offset: number): number {
  let end = offset;
  while (source[end] === '\\' && isWordStart(source.charCodeAt(end + 1))) {
    end = wordEnd(source, end + 1);
  }
  return end;
}

/**
 * Scans a sticky pattern, one with the `y` flag. If it does not match, the offset stays the same.
 */
export function patternEnd(pattern: RegExp, source: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(source) ? pattern.lastIndex : offset;
}

/** A string that is never closed runs to the end of the file, where the parser reports the error. */
export function singleQuotesEnd(source: string, start: number): number {
  let end = start + 1;
  while (end < source.length) {
    const code = source.charCodeAt(end);
    if (code === SINGLE_QUOTE) return end + 1;
    end += code === BACKSLASH ? 2 : 1;
  }
  return source.length;
}
