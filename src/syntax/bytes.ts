/**
 * PHP source is bytes, in any encoding. phplx holds it in strings with one character for each byte
 * (latin1), so that an edit cannot damage the encoding. Names and messages are such byte strings
 * too. Paths are ordinary strings.
 */
import { isUtf8 } from 'node:buffer';

const NOT_ASCII = /[\u0080-\uffff]/;

export function isAscii(text: string): boolean {
  return !NOT_ASCII.test(text);
}

/** Turns ordinary text, such as a name from a JSON file, into a byte string of its UTF-8. */
export function toBytes(text: string): string {
  return NOT_ASCII.test(text) ? Buffer.from(text, 'utf8').toString('latin1') : text;
}

/** Turns a byte string into text for a person: read as UTF-8 if it is valid, else as Latin-1. */
export function toText(bytes: string): string {
  if (!NOT_ASCII.test(bytes) || /[\u0100-\uffff]/.test(bytes)) return bytes;
  const buffer = Buffer.from(bytes, 'latin1');
  return isUtf8(buffer) ? buffer.toString('utf8') : bytes;
}

/**
 * Lowers the case of a name as PHP does, which is of ASCII letters only. `toLowerCase` would change
 * other bytes too.
 */
export function foldCase(name: string): string {
  const lowered = name.toLowerCase();
  if (lowered === name || !NOT_ASCII.test(name)) return lowered;
  return name.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

/** Whether two names of classes, functions or methods are equal. PHP ignores their letter case. */
export function sameName(first: string, second: string): boolean {
  if (first === second) return true;
  return first.length === second.length && foldCase(first) === foldCase(second);
}
