import { PhpSyntaxError } from '../syntax-error.ts';
import { OffsetLexer } from './offset-lexer.ts';
import { isWordPart, isWordStart, patternEnd, wordEnd } from './scanning.ts';
import type { StockToken } from './stock-lexer.ts';

const HEREDOC_START = /b?<<<[ \t]*(['"]?)([a-z_\x80-\xff][\w\x80-\xff]*)\1(?:\r\n?|\n)/iy;
const PROPERTY_ARROW = /\??->(?=[a-zA-Z_\x80-\xff])/y;
const BLANKS = /[ \t]*/y;

/**
 * Scans the inside of double-quoted strings, shell commands and heredocs. php-parser's stock lexer
 * cannot nest heredocs, accepts only some of what may follow a closing label, and does not know
 * `"$a?->b"`.
 */
export class StringLexer extends OffsetLexer {
  private heredocLabels: string[] = [];

  override reset(source: string): void {
    super.reset(source);
    this.heredocLabels = [];
  }

  protected override is_HEREDOC(): boolean {
    HEREDOC_START.lastIndex = this.tokenStart;
    const match = HEREDOC_START.exec(this._input);
    if (!match) return false;
    this.offset = HEREDOC_START.lastIndex;
    this.heredocLabels.push(match[2] as string);
    this.begin(match[1] === "'" ? 'ST_NOWDOC' : 'ST_HEREDOC');
    return true;
  }

  protected override matchST_DOUBLE_QUOTES(): StockToken {
    return this.scanQuoted('"');
  }

  protected override matchST_BACKQUOTE(): StockToken {
    return this.scanQuoted('`');
  }

  protected override matchST_HEREDOC(): StockToken {
    return this.scanHeredoc(true);
  }

  protected override matchST_NOWDOC(): StockToken {
    return this.scanHeredoc(false);
  }

  private scanQuoted(quote: string): StockToken {
    if (this._input[this.offset] === quote) {
      this.consume(1).popState();
      return quote;
    }
    if (this.atEmbeddedCode()) return this.scanEmbeddedCode();
    while (this._input[this.offset] !== quote && !this.atEmbeddedCode()) {
      this.failAtEnd('string');
      this.offset += this._input[this.offset] === '\\' ? 2 : 1;
    }
    return 'Text';
  }

  private scanHeredoc(interpolates: boolean): StockToken {
    const end = this.closingLabelEnd();
    if (end !== undefined) {
      this.offset = end;
      this.heredocLabels.pop();
      this.popState();
      return 'HeredocEnd';
    }
    if (interpolates && this.atEmbeddedCode()) return this.scanEmbeddedCode();
    do {
      this.failAtEnd('heredoc');
      const escapes = interpolates && this._input[this.offset] === '\\';
      this.offset += escapes ? 2 : 1;
    } while (this.closingLabelEnd() === undefined && !(interpolates && this.atEmbeddedCode()));
    return 'Text';
  }

  private closingLabelEnd(): number | undefined {
    const previous = this._input[this.offset - 1];
    if (previous !== '\n' && previous !== '\r') return undefined;
    const label = this.heredocLabels.at(-1) as string;
    const start = patternEnd(BLANKS, this._input, this.offset);
    const end = start + label.length;
    const closes = this._input.startsWith(label, start) && !isWordPart(this._input.charCodeAt(end));
    return closes ? end : undefined;
  }

  private atEmbeddedCode(): boolean {
    const character = this._input[this.offset];
    if (character === '{') return this._input[this.offset + 1] === '$';
    if (character !== '$') return false;
    const next = this.offset + 1;
    return this._input[next] === '{' || isWordStart(this._input.charCodeAt(next));
  }

  private scanEmbeddedCode(): StockToken {
    if (this._input[this.offset] === '{') {
      this.consume(1).begin('ST_IN_SCRIPTING');
      return '{';
    }
    if (this._input[this.offset + 1] === '{') {
      this.consume(2).begin('ST_LOOKING_FOR_VARNAME');
      return '${';
    }
    this.offset = wordEnd(this._input, this.offset + 1);
    const arrowEnd = patternEnd(PROPERTY_ARROW, this._input, this.offset);
    if (arrowEnd > this.offset) {
      const arrow = this._input.slice(this.offset, arrowEnd);
      const nameLength = wordEnd(this._input, arrowEnd) - arrowEnd;
      this.tokens.push([arrow, arrow.length], ['Identifier', nameLength]);
    } else if (this._input[this.offset] === '[') {
      this.begin('ST_VAR_OFFSET');
    }
    return 'Variable';
  }

  private failAtEnd(what: string): void {
    if (this.offset < this.size) return;
    throw new PhpSyntaxError(`a ${what} is never closed`, this.tokenStart);
  }
}
