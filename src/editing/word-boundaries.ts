/** Where new text meets old, two words must not run into one: `else$a = f();` is no `elsef();`. */
import { PhpFile, type Range, type SourceText } from '#syntax';
import type { Piece } from './code.ts';
import { type Edit, insertionAt } from './fix.ts';

const WORD_CHARACTER = /[\w\\\x80-\xff]/;

/** The text for a range, with a blank at each end that needs one. An insertion may mean to join. */
export function withWordsApart(file: SourceText, { start, end }: Range, text: string): string {
  if (start === end || !(file instanceof PhpFile)) return text;
  const [before, after] = [file.text[start - 1], file.text[end]];
  const joinsBefore = isWord(before) && isWord(text[0] ?? after) && isBetweenTokens(file, start);
  const joinsAfter = isWord(text.at(-1)) && isWord(after) && isBetweenTokens(file, end);
  return `${joinsBefore ? ' ' : ''}${text}${joinsAfter ? ' ' : ''}`;
}

/** Puts code in front of a token, and keeps it from the word before: `private$a` takes a type. */
export function insertionBeforeToken(file: PhpFile, offset: number, ...pieces: Piece[]): Edit {
  const [first] = pieces;
  const opensWithWord = typeof first !== 'string' || isWord(first[0]);
  const joins = opensWithWord && isWord(file.text[offset - 1]) && isBetweenTokens(file, offset);
  return insertionAt(file, offset, ...(joins ? [' '] : []), ...pieces);
}

function isWord(character = ''): boolean {
  return WORD_CHARACTER.test(character);
}

function isBetweenTokens(file: PhpFile, offset: number): boolean {
  if (isWord(file.text[offset - 1]) && isWord(file.text[offset])) return false;
  const texts = (['string', 'interpolation', 'shellCommand', 'inlineHtml'] as const).map((kind) =>
    file.nodesOf(kind),
  );
  const isAround = ({ start, end }: Range) => start < offset && offset < end;
  return ![file.comments, ...texts].some((ranges) => ranges.some(isAround));
}
