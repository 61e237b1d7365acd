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

  /**
   * A shortcut for entering the state that the lexer is already in, as every `{` does. The stock
   * lexer would look up the state's method by a built name each time.
   */
  protected override begin(condition: string): this {
    if (condition !== this.curCondition) return super.begin(condition);
    this.conditionStack.push(condition);
    return this;
  }

  protected override popState(): string {
    const staysTheSame = this.conditionStack.at(-2) === this.curCondition;
    return staysTheSame ? (this.conditionStack.pop() as string) : super.popState();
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
