/** Scans a Twig template for the fields that it reads, and for its markup. */
import type { WrittenName } from '../typos/suggestions.ts';
import {
  applyMasks,
  keyAt,
  type Mask,
  STRING_PATTERN,
  type Token,
  tokenFrom,
  tokensFrom,
} from './scanning.ts';
import { CODE_MARK, type Template } from './template.ts';
import { TwigScopes } from './twig-scopes.ts';

const OPENING = /\{#|\{[{%][-~]?/g;
const END_OF_VERBATIM = /\{%[-~]?\s*end(?:verbatim|raw)\b/g;
const TOKEN = new RegExp(`${STRING_PATTERN}|#.*|[\\w\\x80-\\xff]+|=>|\\?\\.|\\.\\.+|\\S`, 'g');

export function readTwig(text: string): Template {
  const scopes = new TwigScopes();
  const masks: Mask[] = [];
  const reads: WrittenName[][] = [];
  for (let opening = tokenFrom(text, 0, OPENING); opening; ) {
    const isComment = opening.text === '{#';
    const { tokens, end } = isComment ? skipComment(text, opening) : readCode(text, opening);
    const isStatement = opening.text.startsWith('{%');
    masks.push({ start: opening.start, end, filler: isComment ? ' ' : CODE_MARK });
    reads.push(readsIn(tokens, scopes.visibleIn(tokens)));
    if (isStatement) scopes.noteStatement(tokens);
    const isVerbatim = isStatement && ['verbatim', 'raw'].includes(tokens[0]?.text ?? '');
    const next = isVerbatim ? (tokenFrom(text, end, END_OF_VERBATIM)?.start ?? text.length) : end;
    opening = tokenFrom(text, next, OPENING);
  }
  return { reads: reads.flat(), markup: applyMasks(text, masks) };
}

function skipComment(text: string, opening: Token) {
  return { tokens: [], end: tokenFrom(text, opening.end, /#\}/g)?.end ?? text.length };
}

/**
 * The tokens of one `{{ … }}` or `{% … %}`. One that never closes has none: Twig would reject it.
 */
function readCode(text: string, opening: Token): { tokens: Token[]; end: number } {
  const closing = opening.text.startsWith('{%') ? '%}' : '}}';
  const tokens: Token[] = [];
  let braces = 0;
  for (const token of tokensFrom(text, opening.end, TOKEN)) {
    if (braces <= 0 && text.startsWith(closing, token.start))
      return { tokens: tokens.flatMap(withInterpolations), end: token.start + closing.length };
    if (token.text === '{') braces++;
    if (token.text === '}') braces--;
    if (!token.text.startsWith('#')) tokens.push(token);
  }
  return { tokens: [], end: text.length };
}

/** The token itself and, for a string, the tokens of each `#{…}` in it. */
function withInterpolations(token: Token): Token[] {
  if (!token.text.startsWith('"')) return [token];
  const inner = [...token.text.matchAll(/(?<=(?<!\\)#)\{[^{}]*\}/g)].flatMap(({ 0: code, index }) =>
    [...tokensFrom(code, 0, TOKEN)].map(({ text, start, end }) => ({
      text,
      start: token.start + index + start,
      end: token.start + index + end,
    })),
  );
  return [token, ...inner];
}

/**
 * The keys in `a.title` and `a['title']`. `post.a.title` and the call `a.title()` are not fields.
 */
function readsIn(tokens: Token[], variables: string[]): WrittenName[] {
  const isDot = (token: Token | undefined) => token?.text === '.' || token?.text === '?.';
  return tokens.flatMap(({ text }, index) => {
    if (!variables.includes(text) || isDot(tokens[index - 1])) return [];
    const [dot, word, after] = tokens.slice(index + 1, index + 4);
    if (!isDot(dot)) return keyAt(tokens, index + 1) ?? [];
    if (!word || !/^[a-z_\x80-\xff]/i.test(word.text) || after?.text === '(') return [];
    return { name: word.text, start: word.start, end: word.end, isUnquoted: true };
  });
}
