/** What the readers of PHP, Twig and Blade templates have in common. */
import type { Range } from '#syntax';
import type { Mention } from '../typos/suggestions.ts';

export interface Template {
  /** The keys that it reads from the block's fields. */
  reads: Mention[];
  /** Its text at the same offsets, with comments blanked and each byte of code as `CODE`. */
  markup: string;
}

export const CODE = '\0';

/** The two variables that hold a block's fields. */
export const FIELD_VARIABLES = ['a', 'attributes'];

export interface Token extends Range {
  text: string;
}

/** A string with no closing quote runs to the end, so that no scan goes over a byte twice. */
export const STRING_PATTERN = /"[^"\\]*(?:\\[\s\S][^"\\]*)*"?|'[^'\\]*(?:\\[\s\S][^'\\]*)*'?/
  .source;

/** The matches of a global pattern from an offset on. */
export function* tokensFrom(text: string, offset: number, pattern: RegExp): Generator<Token> {
  for (const { 0: found, index } of text.slice(offset).matchAll(pattern))
    yield { text: found, start: offset + index, end: offset + index + found.length };
}

export function tokenFrom(text: string, offset: number, pattern: RegExp): Token | undefined {
  return tokensFrom(text, offset, pattern).next().value;
}

/** The key, if `['key']` starts at this token. */
export function keyAt(tokens: readonly Token[], index: number): Mention | undefined {
  const [open, key, close] = tokens.slice(index, index + 3);
  if (open?.text !== '[' || close?.text !== ']' || !key) return undefined;
  const name = /^(['"])([^\\$#]*)\1$/.exec(key.text)?.[2];
  return name === undefined ? undefined : { name, start: key.start + 1, end: key.end - 1 };
}

export interface Cover extends Range {
  filler: string;
}

/** The covers are in order, and do not overlap. */
export function covered(text: string, covers: readonly Cover[]): string {
  const parts = covers.map(
    ({ start, end, filler }, index) =>
      text.slice(covers[index - 1]?.end ?? 0, start) + filler.repeat(end - start),
  );
  return parts.join('') + text.slice(covers.at(-1)?.end ?? 0);
}

export function blanked(text: string, pattern: RegExp): string {
  return text.replace(pattern, (found) => ' '.repeat(found.length));
}

/** The tokens of a list of parameters, from one of its ends. One parameter may have no brackets. */
export function parametersAround(tokens: readonly Token[], index: number, step: 1 | -1): string[] {
  const words = [tokens[index]?.text ?? ''];
  if (words[0] !== (step === 1 ? '(' : ')')) return words;
  for (let next = index + step; !'()'.includes(tokens[next]?.text ?? ')'); next += step)
    words.push(tokens[next]?.text ?? '');
  return words;
}
