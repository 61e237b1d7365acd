/** Suggests what a mistyped name was meant to be, for all the rules about unknown names. */
import { distance } from 'fastest-levenshtein';
import { foldCase, type Range, type SourceText, type StringLiteral } from '#syntax';

/** A name in a file. The range leaves out any quotes. */
export interface WrittenName extends Range {
  name: string;
  /** It is the `title` of Twig's `a.title`, so only a plain word can replace it. */
  isUnquoted?: boolean;
}

export interface Typo {
  file: SourceText;
  writtenName: WrittenName;
  /** The closest known names. There are none if no name is close. */
  suggestions: string[];
}

export function nameInString({ start, end, value }: StringLiteral): WrittenName {
  return { start: start + 1, end: end - 1, name: value };
}

/** The candidates with the fewest typos: at most one in a short name, and three in a long one. */
export function closestNames(name: string, candidates: Iterable<string>): string[] {
  const allowed = Math.min(3, 1 + Math.floor(name.length / 6));
  const near = [...new Set(candidates)]
    .map((candidate) => ({ candidate, typos: typosBetween(foldCase(name), foldCase(candidate)) }))
    .filter(({ typos }) => typos <= allowed && typos < name.length);
  const fewest = Math.min(...near.map(({ typos }) => typos));
  return near.filter(({ typos }) => typos === fewest).map(({ candidate }) => candidate);
}

/** The edit distance, except that two swapped letters, as in `titel`, count as one typo. */
function typosBetween(first: string, second: string): number {
  const edits = distance(first, second);
  const letters = (word: string) => [...word].sort().join('');
  return edits === 2 && letters(first) === letters(second) ? 1 : edits;
}

/** The end of a message, such as ` Did you mean "title"?`, or '' if there is no suggestion. */
export function didYouMean(suggestions: readonly string[]): string {
  return suggestions.length > 0 ? ` Did you mean ${listAlternatives(suggestions)}?` : '';
}

/** Writes the names as `"a", "b" or "c"`. */
export function listAlternatives(names: readonly string[]): string {
  const quoted = names.map((name) => `"${name}"`);
  return [quoted.slice(0, -1).join(', '), quoted.at(-1)].filter(Boolean).join(' or ');
}
