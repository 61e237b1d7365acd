import type { Mention } from '../typos/suggestions.ts';
import {
  blanked,
  CODE,
  type Cover,
  covered,
  FIELD_VARIABLES,
  keyAt,
  parametersAround,
  STRING_PATTERN,
  type Template,
  type Token,
  tokenFrom,
  tokensFrom,
} from './template.ts';

const COMMENT = /\{\{--[\s\S]*?(?:--\}\}|$)/g;
const OPENING = /@?\{\{|@?\{!!|<\?(?:php\b|=)|(?<![\w@])@\w+(?:[ \t]*\()?|(?<=\s):[\w-]+="(?=\$)/g;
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
  const text = blanked(source, COMMENT);
  const covers: Cover[] = [];
  const pieces: Token[][] = [];
  for (let opening = tokenFrom(text, 0, OPENING); opening; ) {
    const closing = closingOf(text, opening);
    const isEscaped = /^@(?:\{|verbatim$)/.test(opening.text);
    if (!isEscaped) {
      covers.push({ start: opening.start, end: closing.end, filler: CODE });
      const tokens = [...tokensFrom(text.slice(0, closing.start), opening.end, TOKEN)];
      pieces.push(tokens.filter((token) => !/^(?:\/[/*]|#)/.test(token.text)));
    }
    opening = tokenFrom(text, closing.end, OPENING);
  }
  const reads = FIELD_VARIABLES.flatMap((name) => readsOf(`$${name}`, pieces));
  return { reads, markup: covered(text, covers) };
}

function closingOf(text: string, opening: Token): Token {
  const nothingAt = (offset: number) => ({ text: '', start: offset, end: offset });
  const pattern = CLOSINGS.find(([kind]) => kind.test(opening.text))?.[1];
  if (pattern) return tokenFrom(text, opening.end, pattern) ?? nothingAt(text.length);
  if (!opening.text.endsWith('(')) return nothingAt(opening.end);
  let depth = 1;
  for (const token of tokensFrom(text, opening.end, new RegExp(`${STRING_PATTERN}|[()]`, 'g'))) {
    if (token.text === '(') depth++;
    if (token.text === ')' && --depth === 0) return token;
  }
  return nothingAt(text.length);
}

/** Up to the place where the template gives the variable a value of its own. */
function readsOf(variable: string, pieces: Token[][]): Mention[] {
  const reads: Mention[] = [];
  const written = new Set<string>();
  for (const tokens of pieces) {
    const isParameter = takesParameter(tokens, variable);
    let isInLoopHead = false;
    for (const [index, { text }] of tokens.entries()) {
      if (text === 'as' || text === ')') isInLoopHead = text === 'as';
      if (text !== variable || ['->', '::'].includes(tokens[index - 1]?.text ?? '')) continue;
      if (isInLoopHead || isAssigned(tokens, index + 1)) return reads;
      const key = isParameter ? undefined : keyAt(tokens, index + 1);
      if (key && isAssigned(tokens, index + 4)) written.add(key.name);
      if (key && !written.has(key.name)) reads.push(key);
    }
  }
  return reads;
}

/** Whether `=` stands here, or after the `[]` or the pattern that ends here. */
function isAssigned(tokens: Token[], index: number): boolean {
  const following = tokens.slice(index, index + 8).map(({ text }) => text);
  return /^(?:(?:,\$\w+)*[\])]|\[\]|\+)?(?:\?\?)?=(?![=>])/.test(following.join(''));
}

function takesParameter(tokens: Token[], variable: string): boolean {
  return tokens.some(({ text }, index) => {
    if (text !== 'fn' && text !== 'function') return false;
    const start = tokens[index + 1]?.text === '(' ? index + 1 : index + 2;
    return parametersAround(tokens, start, 1).includes(variable);
  });
}
