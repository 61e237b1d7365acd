/**
 * Scans the tokens that make up nearly all PHP code, in one loop that needs no state of the lexer.
 * It stops at any other, such as a cast or a double-quoted string, and leaves that to `PhpLexer`.
 * Asking the lexer for each token is slower.
 */
import { PhpSyntaxError } from '../syntax-error.ts';
import type { Keywords } from './keywords.ts';
import { isWhitespace, isWordStart, namePartsEnd, singleQuotesEnd, wordEnd } from './scanning.ts';
import type { TokenKind } from './token-kinds.ts';
import type { TokenList } from './token-list.ts';

export const IN_CODE = 'ST_IN_SCRIPTING';

/** The kind of a word whose meaning depends on what stands around it, such as the `b` of `b"…"`. */
export const DEPENDS_ON_CONTEXT = 'DependsOnContext';

const LINE_COMMENT_END = /[\r\n]|\?>|$/g;
const TAB = 9;
const SPACE = 32;
const RIGHT_PARENTHESIS = 41;
const STAR = 42;
const MINUS = 45;
const SLASH = 47;
const COLON = 58;
const EQUALS = 61;
const GREATER = 62;
const LEFT_BRACKET = 91;
const BACKSLASH = 92;

/** What a token that starts with a certain character can be. */
enum Start {
  Other,
  Whitespace,
  Word,
  Dollar,
  Punctuation,
  Parenthesis,
  Operator,
  SingleQuote,
  OpeningBrace,
  ClosingBrace,
  Slash,
  Hash,
  Backslash,
}

const STARTS = Uint8Array.from({ length: 256 }, (_, code) => {
  const character = String.fromCharCode(code);
  if (isWhitespace(code)) return Start.Whitespace;
  if (isWordStart(code)) return Start.Word;
  if (';,)[]'.includes(character)) return Start.Punctuation;
  if ('=-:.!?|&+*<>'.includes(character)) return Start.Operator;
  const single: Record<string, Start> = {
    $: Start.Dollar,
    '(': Start.Parenthesis,
    "'": Start.SingleQuote,
    '{': Start.OpeningBrace,
    '}': Start.ClosingBrace,
    '/': Start.Slash,
    '#': Start.Hash,
    '\\': Start.Backslash,
  };
  return single[character] ?? Start.Other;
});

/**
 * Adds tokens from `offset` on, and returns the offset of the first that it does not know.
 * `states` is the lexer's stack of states, which each `{` enters and each `}` leaves.
 */
export function scanCommonTokens(
  source: string,
  offset: number,
  tokens: TokenList,
  keywords: Keywords,
  states: string[],
  hasAttributes: boolean,
): number {
  const size = source.length;
  let start = offset;
  while (start < size && tokens.count < tokens.limit) {
    const code = source.charCodeAt(start);
    const kindOfStart = code < 256 ? STARTS[code] : Start.Word;
    if (kindOfStart === Start.Whitespace) {
      start++;
      continue;
    }
    let end = start + 1;
    let kind: TokenKind = '';
    const next = end < size ? source.charCodeAt(end) : 0;
    switch (kindOfStart) {
      case Start.Word:
        end = wordEnd(source, end);
        kind = keywords.kindOf(source, start, end);
        if (kind === DEPENDS_ON_CONTEXT) return start;
        if (end < size && source.charCodeAt(end) === BACKSLASH) {
          if (kind !== 'Identifier') return start;
          const nameEnd = namePartsEnd(source, end);
          if (nameEnd > end) kind = 'QualifiedName';
          end = nameEnd;
        }
        break;
      case Start.Dollar:
        if (!isWordStart(next)) return start;
        end = wordEnd(source, end);
        kind = 'Variable';
        break;
      case Start.Punctuation:
        break;
      case Start.Parenthesis:
        if (mayBeCast(source, end)) return start;
        break;
      case Start.Operator:
        if (next === GREATER && (code === MINUS || code === EQUALS))
          kind = code === MINUS ? '->' : '=>';
        else if (next === COLON && code === COLON) kind = '::';
        else if (mayContinueOperator(next)) return start;
        if (kind !== '') end++;
        break;
      case Start.SingleQuote:
        end = singleQuotesEnd(source, start);
        kind = 'String';
        break;
      case Start.OpeningBrace:
        states.push(IN_CODE);
        break;
      case Start.ClosingBrace:
        // The end of `{$a}` leads back into a string.
        if (states.length <= 2 || states[states.length - 2] !== IN_CODE) return start;
        states.pop();
        break;
      case Start.Slash:
        if (next !== SLASH && next !== STAR) return start;
        start =
          next === STAR
            ? scanBlockComment(source, start, tokens)
            : scanLineComment(source, start, tokens);
        continue;
      case Start.Hash:
        if (next !== LEFT_BRACKET || !hasAttributes) {
          start = scanLineComment(source, start, tokens);
          continue;
        }
        kind = '#[';
        end++;
        break;
      case Start.Backslash:
        end = Math.max(namePartsEnd(source, start), end);
        if (end > start + 1) kind = 'QualifiedName';
        break;
      default:
        return start;
    }
    tokens.add(kind || (source[start] as string), start, end);
    start = end;
  }
  return start;
}

/** Whether the character can be the second of a longer token, as in `+=` or `.5`. */
function mayContinueOperator(code: number): boolean {
  return code < 256 && (STARTS[code] === Start.Operator || STARTS[code] === Start.Other);
}

/** Whether one word alone may follow a `(`, as in `(int)`. */
function mayBeCast(source: string, offset: number): boolean {
  if (offset === source.length) return false;
  const code = source.charCodeAt(offset);
  if (!isWordStart(code)) return code === SPACE || code === TAB;
  const end = wordEnd(source, offset);
  const after = end < source.length ? source.charCodeAt(end) : 0;
  return (
    after === RIGHT_PARENTHESIS || ((after === SPACE || after === TAB) && source[end + 1] !== '$')
  );
}

function scanLineComment(source: string, start: number, tokens: TokenList): number {
  LINE_COMMENT_END.lastIndex = start;
  const end = LINE_COMMENT_END.exec(source)?.index ?? source.length;
  tokens.addComment('line', start, end);
  return end;
}

function scanBlockComment(source: string, start: number, tokens: TokenList): number {
  const close = source.indexOf('*/', start + 2);
  if (close < 0) throw new PhpSyntaxError('a comment is never closed', start);
  const isDoc = source.charCodeAt(start + 2) === STAR && isWhitespace(source.charCodeAt(start + 3));
  tokens.addComment(isDoc ? 'doc' : 'block', start, close + 2);
  return close + 2;
}
