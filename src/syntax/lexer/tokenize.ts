/** Runs the lexer over a whole file, and gives the parser its tokens. */
import { PhpSyntaxError } from '../syntax-error.ts';
import { type Dialect, PhpLexer } from './php-lexer.ts';
import { kindOfStockToken, type TokenKind } from './token-kinds.ts';
import { TokenList } from './token-list.ts';

/** A longer list is not used again, so that its memory is freed. */
const MAX_REUSED_TOKENS = 500_000;

const lexers = new Map<string, PhpLexer>();
let reusedList = new TokenList();

/** The result holds until the next call. */
export function tokenize(source: string, dialect: Dialect): TokenList {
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

function collect(lexer: PhpLexer, source: string): TokenList {
  if (reusedList.count > MAX_REUSED_TOKENS) reusedList = new TokenList();
  const tokens = reusedList;
  tokens.clear();
  for (;;) {
    lexer.scanCommonTokens(tokens);
    if (lexer.offset >= source.length || tokens.count >= tokens.limit) break;
    const token = lexer.scan();
    if (token !== false) add(tokens, kindOfStockToken(token), lexer.tokenStart, lexer.offset);
  }
  tokens.add('End', source.length, source.length);
  return tokens;
}

function add(tokens: TokenList, kind: TokenKind, start: number, end: number): void {
  if (kind === 'OpenTag') {
    tokens.openTagEnd ??= end;
  } else if (kind === 'b"' || kind === 'B"') {
    tokens.add('"', start, end);
  } else if (kind === '__halt_compiler') {
    const previous = tokens.kinds[tokens.count - 1];
    const isMember = previous === '->' || previous === '?->';
    tokens.add(isMember ? 'Identifier' : kind, start, end);
    // The file's code ends after the three tokens of `();`. The rest is data.
    if (!isMember) tokens.limit = tokens.count + 3;
  } else {
    tokens.add(kind, start, end);
  }
}
