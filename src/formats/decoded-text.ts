import { type Range, toText } from '#syntax';
import { FormatError } from './invalid-file.ts';

const BYTE_ORDER_MARK = '\xef\xbb\xbf';

/**
 * The libraries parse characters, while phplx counts bytes. This gives them the characters, without
 * a byte-order mark, and turns their offsets back into bytes.
 */
export class DecodedText {
  readonly text: string;
  private readonly markLength: number;
  /** The byte offset of each character. Absent where each is one byte, as in ASCII and Latin-1. */
  private readonly offsets: Uint32Array | undefined;

  constructor(bytes: string) {
    if (bytes.includes('\0'))
      throw new FormatError('it is in UTF-16 or UTF-32; save it as UTF-8', 0);
    this.markLength = bytes.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length : 0;
    const content = bytes.slice(this.markLength);
    this.text = toText(content);
    this.offsets = this.text.length === content.length ? undefined : utf8OffsetsOf(this.text);
  }

  byteOffset(index: number): number {
    const inText = Math.min(index, this.text.length);
    return this.markLength + (this.offsets?.[inText] ?? inText);
  }

  byteRange(start: number, end: number): Range {
    return { start: this.byteOffset(start), end: this.byteOffset(end) };
  }
}

function utf8OffsetsOf(text: string): Uint32Array {
  const offsets = new Uint32Array(text.length + 1);
  let offset = 0;
  for (let index = 0; index < text.length; index++) {
    offset += utf8LengthOf(text.charCodeAt(index));
    offsets[index + 1] = offset;
  }
  return offsets;
}

function utf8LengthOf(codeUnit: number): number {
  if (codeUnit < 0x80) return 1;
  const isHalfOfPair = codeUnit >= 0xd800 && codeUnit <= 0xdfff;
  return codeUnit < 0x800 || isHalfOfPair ? 2 : 3;
}
