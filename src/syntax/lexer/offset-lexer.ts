import type { PhpVersion } from '../php-version.ts';
import { StockLexer, type StockToken, stockTokens } from './stock-lexer.ts';

/**
 * php-parser's own ("stock") lexer, changed to track only offsets. The stock lexer builds each
 * token's text and counts lines a character at a time, which is slow, and it miscounts around CRLF.
 */
export class OffsetLexer extends StockLexer {
  tokenStart = 0;

  constructor(version: PhpVersion) {
    super({ tokens: stockTokens });
    this.version = version;
  }

  reset(source: string): void {
    this.setInput(source);
  }

  /** Scans one token. Afterwards that token runs from `tokenStart` to `offset`. */
  scan(): StockToken {
    this.tokenStart = this.offset;
    if (this.tokens.length === 0) return this.stateCb();
    const [token, length] = this.tokens.shift() as [StockToken, number];
    this.offset += length;
    return token;
  }

  protected get yytext(): string {
    return this._input.slice(this.tokenStart, this.offset);
  }

  protected set yytext(_derivedFromOffsets: string) {}

  protected override input(): string {
    return this.offset < this.size ? (this._input[this.offset++] as string) : '';
  }

  protected override unput(size: number): this {
    this.offset -= size;
    return this;
  }

  protected override consume(size: number): this {
    this.offset = Math.min(this.offset + size, this.size);
    return this;
  }
}
