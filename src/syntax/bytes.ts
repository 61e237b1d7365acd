/**
 * PHP source is bytes. phplx holds it in strings of one character a byte (latin1), so that any
 * encoding survives an edit. Names and messages are such strings too; paths are ordinary ones.
 */
import { isUtf8 } from 'node:buffer';

const NOT_ASCII = /[\u0080-\uffff]/;

export function isAscii(text: string): boolean {
  return !NOT_ASCII.test(text);
}

/** The UTF-8 bytes of ordinary text, such as a name from a JSON file. */
export function toBytes(text: string): string {
  return NOT_ASCII.test(text) ? Buffer.from(text, 'utf8').toString('latin1') : text;
}

/** Bytes as text for a person: UTF-8 where they are valid, else Latin-1. */
export function toText(bytes: string): string {
  if (!NOT_ASCII.test(bytes) || /[\u0100-\uffff]/.test(bytes)) return bytes;
  const buffer = Buffer.from(bytes, 'latin1');
  return isUtf8(buffer) ? buffer.toString('utf8') : bytes;
}

/** PHP folds the case of ASCII letters only; `toLowerCase` would change other bytes too. */
export function foldCase(name: string): string {
  if (!NOT_ASCII.test(name)) return name.toLowerCase();
  return name.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

export function sameName(first: string, second: string): boolean {
  if (first === second) return true;
  return first.length === second.length && foldCase(first) === foldCase(second);
}
