/** Scans a Blade template for the fields that it reads, and for its markup. */
import type { WrittenName } from '../typos/suggestions.ts';
import {
  applyMasks,
  blankOut,
  keyAt,
  type Mask,
  parametersAround,
  STRING_PATTERN,
  type Token,
  tokenFrom,
  tokensFrom,
} from './scanning.ts';
import { CODE_MARK, FIELD_VARIABLES, type Template } from './template.ts';

const COMMENT = /\{\{--[\s\S]*?(?:--\}\}|$)/g;
/** Where PHP code starts: `{{`, `{!!`, `<?php`, a directive such as `@if (`, or `:title="$…`. */
const OPENING = /@?\{\{|@?\{!!|<\?(?:php\b|=)|(?<![\w@])@\w+(?:[ \t]*\()?|(?<=\s):[\w-]+="(?=\$)/g;
/** A rough token of PHP: a string, a comment, a word or variable, or an operator. */
const TOKEN = new RegExp(
  `${STRING_PATTERN}|/\\*[\\s\\S]*?(?:\\*/|$)|(?://|#).*|\\$*[\\w\\x80-\\xff]+|[=!<>]=+|[-=]>|::|\\?\\?=|\\S`,
  'g',
);
const CLOSINGS: [opening: RegExp, closing: RegExp][] = [
  [/\{\{$/, /\}\}/g],
  [/\{!!$/, /!!\}/g],
  [/^<\?/, /\?>/g],
  [/^@php$/, /@endphp/g],
  [/^@verbatim$/, /@endverbatim/g],
  [/^:/, /"/g],
];

export function readBlade(source: string): Template {
  const text = blankOut(source, COMMENT);
  const masks: Mask[] = [];
  const codeSections: Token[][] = [];
  for (let opening = tokenFrom(text, 0, OPENING); opening; ) {
    const closing = closingOf(text, opening);
    const isEscaped = /^@(?:\{|verbatim$)/.test(opening.text);
    if (!isEscaped) {
      masks.push({ start: opening.start, end: closing.end, filler: CODE_MARK });
      const tokens = [...tokensFrom(text.slice(0, closing.start), opening.end, TOKEN)];
      codeSections.push(tokens.filter((token) => !/^(?:\/[/*]|#)/.test(token.text)));
    }
    opening = tokenFrom(text, closing.end, OPENING);
  }
  const reads = FIELD_VARIABLES.flatMap((name) => readsOf(`$${name}`, codeSections));
  return { reads, markup: applyMasks(text, masks) };
}

/** Where the code ends: at its closing delimiter, or at the `)` that closes a directive. */
function closingOf(text: string, opening: Token): Token {
  const emptyTokenAt = (offset: number) => ({ text: '', start: offset, end: offset });
  const pattern = CLOSINGS.find(([kind]) => kind.test(opening.text))?.[1];
  if (pattern) return tokenFrom(text, opening.end, pattern) ?? emptyTokenAt(text.length);
  if (!opening.text.endsWith('(')) return emptyTokenAt(opening.end);
  let depth = 1;
  for (const token of tokensFrom(text, opening.end, new RegExp(`${STRING_PATTERN}|[()]`, 'g'))) {
    if (token.text === '(') depth++;
    if (token.text === ')' && --depth === 0) return token;
  }
  return emptyTokenAt(text.length);
}

/** The keys read from a variable, up to the point where the template assigns to that variable. */
function readsOf(variable: string, codeSections: Token[][]): WrittenName[] {
  const reads: WrittenName[] = [];
  const assignedKeys = new Set<string>();
  for (const tokens of codeSections) {
    const isParameter = hasClosureParameter(tokens, variable);
    let isInLoopHead = false;
    for (const [index, { text }] of tokens.entries()) {
      if (text === 'as' || text === ')') isInLoopHead = text === 'as';
      if (text !== variable || ['->', '::'].includes(tokens[index - 1]?.text ?? '')) continue;
      if (isInLoopHead || isAssigned(tokens, index + 1)) return reads;
      const key = isParameter ? undefined : keyAt(tokens, index + 1);
      if (key && isAssigned(tokens, index + 4)) assignedKeys.add(key.name);
      if (key && !assignedKeys.has(key.name)) reads.push(key);
    }
  }
  return reads;
}

/**
 * Whether an assignment follows at this token: directly, as in `$a = …` and `$a += …`, or after
 * `[]` or the rest of a list, as in `$a[] = …` and `[$a, $b] = …`.
 */
function isAssigned(tokens: Token[], index: number): boolean {
  const following = tokens.slice(index, index + 8).map(({ text }) => text);
  return /^(?:(?:,\$\w+)*[\])]|\[\]|\+)?(?:\?\?)?=(?![=>])/.test(following.join(''));
}

/** In `fn ($a) => $a['id']`, `$a` is the closure's parameter, and not the block's fields. */
function hasClosureParameter(tokens: Token[], variable: string): boolean {
  return tokens.some(({ text }, index) => {
    if (text !== 'fn' && text !== 'function') return false;
    const start = tokens[index + 1]?.text === '(' ? index + 1 : index + 2;
    return parametersAround(tokens, start, 1).includes(variable);
  });
}
