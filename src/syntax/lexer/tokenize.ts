/** Runs the lexer over a whole file, and gives the parser its tokens. */
import type { Comment } from '../nodes.ts';
import { PhpSyntaxError } from '../syntax-error.ts';
import { type Dialect, PhpLexer } from './php-lexer.ts';
import { kindOfStockToken, type TokenKind } from './token-kinds.ts';

/**
 * Token number `i` has `kinds[i]`, `starts[i]` and `ends[i]`. The last token is `End`. Comments and
 * `<?php` are not in these lists.
 */
export interface Tokens {
  kinds: TokenKind[];
  starts: number[];
  ends: number[];
  comments: Comment[];
  /** The docblock right before a token, by the token's index. */
  docs: Map<number, Comment>;
  /** The end of the first `<?php` or `<?`. */
  openTagEnd: number | undefined;
}

/** The tree of a longer file would not fit in Node's default heap on a small machine. */
const MAX_TOKENS = 4_000_000;

const lexers = new Map<string, PhpLexer>();

export function tokenize(source: string, dialect: Dialect): Tokens {
  const key = `${dialect.version} ${dialect.shortTags}`;
  const lexer = lexers.get(key) ?? new PhpLexer(dialect);
  lexers.set(key, lexer);
  lexer.reset(source);
  try {
    return collect(lexer, source);
  } catch (error) {
    if (error instanceof PhpSyntaxError) throw error;
    const code = source.charCodeAt(lexer.tokenStart).toString(16).padStart(2, '0');
    throw new PhpSyntaxError(`unexpected character 0x${code}`, lexer.tokenStart);
  }
}

function collect(lexer: PhpLexer, source: string): Tokens {
  const kinds: TokenKind[] = [];
  const starts: number[] = [];
  const ends: number[] = [];
  const comments: Comment[] = [];
  const docs = new Map<number, Comment>();
  let openTagEnd: number | undefined;
  let lastToken = Number.MAX_SAFE_INTEGER;
  while (lexer.offset < source.length && kinds.length <= lastToken) {
    const token = lexer.scan();
    if (token === false) continue;
    let kind = kindOfStockToken(token);
    const start = lexer.tokenStart;
    const end = lexer.offset;
    switch (kind) {
      case 'DocComment': {
        const doc: Comment = { style: 'doc', start, end };
        comments.push(doc);
        docs.set(kinds.length, doc);
        continue;
      }
      case 'LineComment':
      case 'BlockComment':
        comments.push({ style: kind === 'LineComment' ? 'line' : 'block', start, end });
        continue;
      case 'OpenTag':
        openTagEnd ??= end;
        continue;
      case 'b"':
      case 'B"':
        kind = '"';
        break;
      case '__halt_compiler':
        // The file's code ends after the three tokens of `();`. The rest is data.
        if (kinds.at(-1) === '->' || kinds.at(-1) === '?->') kind = 'Identifier';
        else lastToken = kinds.length + 3;
        break;
    }
    if (kinds.push(kind) > MAX_TOKENS) {
      throw new PhpSyntaxError(`it is longer than the limit of ${MAX_TOKENS} tokens`, start);
    }
    starts.push(start);
    ends.push(end);
  }
  kinds.push('End');
  starts.push(source.length);
  ends.push(source.length);
  return { kinds, starts, ends, comments, docs, openTagEnd };
}
