/** Small tools for scanning the text of Twig, Blade and HTML, which phplx has no parser for. */
import type { Range } from '#syntax';
import type { WrittenName } from '../typos/suggestions.ts';

export interface Token extends Range {
  text: string;
}

/**
 * A quoted string. One with no closing quote runs to the end of the text, which keeps scanning
 * linear: it is not tried again from every later quote.
 */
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

/** The `title` of `['title']`, if that starts at this token. */
export function keyAt(tokens: readonly Token[], index: number): WrittenName | undefined {
  const [open, key, close] = tokens.slice(index, index + 3);
  if (open?.text !== '[' || close?.text !== ']' || !key) return undefined;
  const name = /^(['"])([^\\$#]*)\1$/.exec(key.text)?.[2];
  return name === undefined ? undefined : { name, start: key.start + 1, end: key.end - 1 };
}

export interface Mask extends Range {
  filler: string;
}

/** Overwrites each range with its filler. The ranges must be in order, and must not overlap. */
export function applyMasks(text: string, masks: readonly Mask[]): string {
  const parts = masks.map(
    ({ start, end, filler }, index) =>
      text.slice(masks[index - 1]?.end ?? 0, start) + filler.repeat(end - start),
  );
  return parts.join('') + text.slice(masks.at(-1)?.end ?? 0);
}

/** Replaces each match with as many spaces, so that offsets stay the same. */
export function blankOut(text: string, pattern: RegExp): string {
  return text.replace(pattern, (found) => ' '.repeat(found.length));
}

/**
 * The tokens of a parameter list, read forwards from its `(` or backwards from its `)`. Twig's
 * `a => a.id` has a single parameter and no parentheses.
 */
export function parametersAround(tokens: readonly Token[], index: number, step: 1 | -1): string[] {
  const words = [tokens[index]?.text ?? ''];
  if (words[0] !== (step === 1 ? '(' : ')')) return words;
  for (let next = index + step; !'()'.includes(tokens[next]?.text ?? ')'); next += step)
    words.push(tokens[next]?.text ?? '');
  return words;
}
