/** What a mistyped name meant, and the fix that all rules about unknown names share. */
import { distance } from 'fastest-levenshtein';
import { foldCase, type Range, type SourceText, type StringLiteral } from '#syntax';

/** A name as it stands in a file, without its quotes. */
export interface Mention extends Range {
  name: string;
  /** It follows a `.` in Twig, where only a word can stand. */
  isBare?: boolean;
}

export interface NearMiss {
  file: SourceText;
  mention: Mention;
  /** The known names that are nearest, if any is near. */
  meant: string[];
}

export function mentionIn({ start, end, value }: StringLiteral): Mention {
  return { start: start + 1, end: end - 1, name: value };
}

export function nearestTo(name: string, candidates: Iterable<string>): string[] {
  const allowed = Math.min(3, 1 + Math.floor(name.length / 6));
  const near = [...new Set(candidates)]
    .map((candidate) => ({ candidate, slips: slipsBetween(foldCase(name), foldCase(candidate)) }))
    .filter(({ slips }) => slips <= allowed && slips < name.length);
  const least = Math.min(...near.map(({ slips }) => slips));
  return near.filter(({ slips }) => slips === least).map(({ candidate }) => candidate);
}

/** Two swapped letters are one slip. */
function slipsBetween(first: string, second: string): number {
  const edits = distance(first, second);
  const letters = (word: string) => [...word].sort().join('');
  return edits === 2 && letters(first) === letters(second) ? 1 : edits;
}

/** A sentence to end a message with, or nothing. */
export function suggestion(meant: readonly string[]): string {
  return meant.length > 0 ? ` Did you mean ${choiceOf(meant)}?` : '';
}

export function choiceOf(names: readonly string[]): string {
  const quoted = names.map((name) => `"${name}"`);
  return [quoted.slice(0, -1).join(', '), quoted.at(-1)].filter(Boolean).join(' or ');
}
