/** Several runs of bytes as one: their count and lengths, then each, starting at a multiple of four. */

export const WORD = 4;

/** A section may come in parts, so that what is kept from an earlier file is not copied. */
export function joinSections(sections: readonly (readonly Uint8Array[])[]): Uint8Array[] {
  const lengths = sections.map((parts) => parts.reduce((sum, part) => sum + part.length, 0));
  const padded = sections.flatMap((parts, index) => [
    ...parts,
    Buffer.alloc(paddingAfter(lengths[index] as number)),
  ]);
  return [bytesOf([sections.length, ...lengths]), ...padded];
}

export function splitSections(bytes: Buffer): Buffer[] {
  const [count = 0] = numbersIn(bytes.subarray(0, WORD));
  let start = WORD * (1 + count);
  return Array.from(numbersIn(bytes.subarray(WORD, start)), (length) => {
    const section = bytes.subarray(start, start + length);
    start += length + paddingAfter(length);
    return section;
  });
}

export function bytesOf(numbers: readonly number[] | Int32Array): Uint8Array {
  const array = numbers instanceof Int32Array ? numbers : Int32Array.from(numbers);
  return new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
}

export function numbersIn(bytes: Uint8Array): Int32Array {
  return new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length / WORD);
}

function paddingAfter(length: number): number {
  return (WORD - (length % WORD)) % WORD;
}
