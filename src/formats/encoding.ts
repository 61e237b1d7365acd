/** The encodings in which editors save settings: UTF-8, UTF-16 and Latin-1. */
import { isUtf8 } from 'node:buffer';
import { toText } from '#syntax';

/** A file's bytes as ordinary text, without a byte-order mark. */
export function decodeText(bytes: string): string {
  const encoding = utf16EncodingOf(bytes);
  if (!encoding) return toText(bytes.replace(/^\xef\xbb\xbf/, ''));
  return new TextDecoder(encoding).decode(Buffer.from(bytes, 'latin1'));
}

/**
 * Names the first line of a file that is neither UTF-8 nor UTF-16. Nothing says which code page such
 * a file is in, so `decodeText` can only guess at its strings.
 */
export function encodingProblemOf(path: string, bytes: string): string | undefined {
  if (utf16EncodingOf(bytes)) return undefined;
  const index = bytes.split('\n').findIndex((line) => !isUtf8(Buffer.from(line, 'latin1')));
  return index < 0 ? undefined : `${path}:${index + 1}: this is not UTF-8; save the file as UTF-8`;
}

/** By the byte-order mark, or else by the zero byte that goes with the first ASCII character. */
function utf16EncodingOf(bytes: string): 'utf-16le' | 'utf-16be' | undefined {
  if (/^(?:\xff\xfe|[^\0]\0)/.test(bytes)) return 'utf-16le';
  return /^(?:\xfe\xff|\0[^\0])/.test(bytes) ? 'utf-16be' : undefined;
}
