/**
 * Types for the part of php-parser's own ("stock") lexer that phplx extends. No other file imports
 * php-parser.
 */
// @ts-expect-error php-parser declares no types for its inner modules.
import Lexer from 'php-parser/src/lexer.js';
// @ts-expect-error As above.
import tokens from 'php-parser/src/tokens.js';

/**
 * A token's number in php-parser's table, a token's kind as a string, or `false` if the scan found
 * none.
 */
export type StockToken = number | string | false;

export declare class StockLexerShape {
  constructor(engine: { tokens: unknown });
  protected _input: string;
  protected size: number;
  offset: number;
  protected version: number;
  protected keywords: Record<string, number>;
  protected castKeywords: Record<string, number>;
  /** Tokens that were found by looking ahead and are yet to be returned, each with its length. */
  protected tokens: [StockToken, number][];
  protected conditionStack: string[];
  protected curCondition: string;
  protected stateCb: () => StockToken;
  protected setInput(input: string): this;
  protected input(): string;
  protected unput(size: number): this;
  protected consume(size: number): this;
  protected begin(condition: string): this;
  protected popState(): string;
  protected nextINITIAL(): this;
  protected matchINITIAL(): StockToken;
  protected matchST_IN_SCRIPTING(): StockToken;
  protected matchST_DOUBLE_QUOTES(): StockToken;
  protected matchST_BACKQUOTE(): StockToken;
  protected matchST_HEREDOC(): StockToken;
  protected matchST_NOWDOC(): StockToken;
  protected consume_NUM(): StockToken;
  protected is_LABEL_START(): boolean;
  protected is_HEREDOC(): boolean;
}

export const StockLexer: typeof StockLexerShape = Lexer;

export const stockTokens: { names: Record<string, number>; values: Record<number, string> } =
  tokens;
