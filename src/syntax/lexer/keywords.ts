import type { TokenKind } from './token-kinds.ts';

const LOWER_CASE_BIT = 0x20;
const LONGEST = 31;

interface Keyword {
  /** The codes of its characters, each with `LOWER_CASE_BIT` set. */
  codes: number[];
  kind: TokenKind;
}

/** Tells keywords from names where they stand in the source, with no string made of each word. */
export class Keywords {
  /** By first letter and length, which few keywords share. */
  private readonly buckets: (Keyword[] | null)[] = new Array(bucketOf(0x7f, LONGEST) + 1).fill(
    null,
  );

  constructor(kindsByWord: ReadonlyMap<string, TokenKind>) {
    for (const [word, kind] of kindsByWord) {
      const codes = Array.from(word, (character) => character.charCodeAt(0) | LOWER_CASE_BIT);
      const bucket = bucketOf(word.charCodeAt(0), word.length);
      this.buckets[bucket] = [...(this.buckets[bucket] ?? []), { codes, kind }];
    }
  }

  /** The kind of the word that runs from `start` to `end`, in any letter case. */
  kindOf(source: string, start: number, end: number): TokenKind {
    const length = end - start;
    const bucket =
      length > LONGEST ? null : this.buckets[bucketOf(source.charCodeAt(start), length)];
    if (!bucket) return 'Identifier';
    for (let index = 0; index < bucket.length; index++) {
      const { codes, kind } = bucket[index] as Keyword;
      let same = 0;
      while (same < length && (source.charCodeAt(start + same) | LOWER_CASE_BIT) === codes[same])
        same++;
      if (same === length) return kind;
    }
    return 'Identifier';
  }
}

function bucketOf(firstCode: number, length: number): number {
  return (firstCode & 0x1f) * (LONGEST + 1) + length;
}
