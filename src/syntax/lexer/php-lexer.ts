import type { PhpVersion } from '../php-version.ts';
import { PhpSyntaxError } from '../syntax-error.ts';
import {
  isWhitespace,
  isWordStart,
  namePartsEnd,
  patternEnd,
  whitespaceEnd,
  wordEnd,
} from './scanning.ts';
import type { StockToken } from './stock-lexer.ts';
import { StringLexer } from './string-lexer.ts';
import { REMOVED_CAST, VOID_CAST } from './token-kinds.ts';

export interface Dialect {
  version: PhpVersion;
  /** Whether a bare `<?` opens code. `<?xml` never does. */
  shortTags: boolean;
}

const ANY_TAG = /<\?(?:php(?![^ \t\r\n])|=|(?!xml))/gi;
/**
 * What follows a `<?` that is clearly not PHP: `<?mso-application progid="…"`, `'<?'` or `/<?/`.
 */
const NOT_CODE = /(?!php)[\w:.-]+[ \t\r\n]+[\w:.-]+=["']|["'`<]|\/(?![/*])/iy;
const INTEGER = /0x[\da-f]+(?:_[\da-f]+)*|0b[01]+(?:_[01]+)*|0o[0-7]+(?:_[0-7]+)*|\d+(?:_\d+)*/iy;
const FLOAT_TAIL = /(?:\.(?:\d+(?:_\d+)*)?)?(?:e[-+]?\d+(?:_\d+)*)?/iy;
const LINE_COMMENT_END = /[\r\n]|\?>|$/g;
const DOLLAR = 36;
const LINE_ENDING = /\r\n?|\n/y;

/**
 * Scans HTML and PHP code. Casts, double quotes and the rarer operators are left to php-parser's
 * stock lexer, whose method names the overrides keep.
 */
export class PhpLexer extends StringLexer {
  private readonly keywordKinds = new Map<string, string>();
  private readonly shortTags: boolean;
  private yieldEnd = -1;

  constructor({ version, shortTags }: Dialect) {
    super(version);
    this.shortTags = shortTags;
    for (const word of [...Object.keys(this.keywords), 'fn', 'yield']) {
      this.keywordKinds.set(word, word.endsWith('__') ? 'MagicConstant' : word);
    }
    // `enum` is a keyword only before a name, so the parser decides.
    this.keywordKinds.delete('enum');
    if (version < 800) this.keywordKinds.delete('match');
    if (version < 801) this.keywordKinds.delete('readonly');
    if (version >= 804) this.keywordKinds.set('__property__', 'MagicConstant');
    if (version >= 805) this.castKeywords.void = VOID_CAST;
    if (version >= 800) this.castKeywords.real = REMOVED_CAST;
  }

  override reset(source: string): void {
    super.reset(source);
    this.yieldEnd = -1;
  }

  protected override matchINITIAL(): StockToken {
    const tag = this.nextOpenTag();
    if (tag?.index !== this.offset) {
      this.offset = tag?.index ?? this.size;
      return 'InlineHtml';
    }
    this.consume(tag[0].length).nextINITIAL();
    return tag[0] === '<?=' ? '<?=' : 'OpenTag';
  }

  /**
   * Finds the next tag that opens PHP code. With short tags off, a `<?` that looks like code is an
   * error. Otherwise a template with a syntax error inside its short tags would pass as HTML.
   */
  private nextOpenTag(): RegExpExecArray | null {
    ANY_TAG.lastIndex = this.offset;
    for (;;) {
      const tag = ANY_TAG.exec(this._input);
      if (this.shortTags || tag?.[0] !== '<?') return tag;
      if (patternEnd(NOT_CODE, this._input, ANY_TAG.lastIndex) === ANY_TAG.lastIndex) {
        throw new PhpSyntaxError("unexpected '<?' among short tags that are not PHP", tag.index);
      }
    }
  }

  protected override matchST_IN_SCRIPTING(): StockToken {
    const source = this._input;
    const start = whitespaceEnd(source, this.offset);
    this.tokenStart = this.offset = start;
    if (start === this.size) return false;
    const code = source.charCodeAt(start);
    if (isWordStart(code)) return this.scanWord();
    if (code === DOLLAR && isWordStart(source.charCodeAt(start + 1))) {
      this.offset = wordEnd(source, start + 1);
      return 'Variable';
    }
    const next = source[start + 1];
    switch (source[start]) {
      case '$':
      case ';':
      case ',':
      case ')':
      case '[':
      case ']':
        return this.input();
      case '(':
        // A shortcut for the most common `(` that cannot start a cast such as `(int)`.
        if (next === '$' || next === ')' || next === "'") return this.input();
        break;
      case '=':
        if (next === ' ') return this.input();
        if (next === '>') return this.take('=>');
        break;
      case ':':
        return next === ':' ? this.take('::') : this.input();
      case "'":
        return this.scanSingleQuotes();
      case '-':
        // Avoids the stock lexer's state after `->`, which fails on a comment before the name.
        if (next === '>') return this.take('->');
        break;
      case '?':
        if (next === '>') return this.scanCloseTag();
        if (next === '-' && source[start + 2] === '>') return this.take('?->');
        break;
      case '\\':
        this.offset = Math.max(namePartsEnd(source, start), start + 1);
        return this.offset > start + 1 ? 'QualifiedName' : '\\';
      case '#':
        // Avoids the stock lexer's state for attributes, which knows only some of PHP's
        // expressions.
        return next === '[' && this.version >= 800 ? this.take('#[') : this.scanLineComment();
      case '/':
        if (next === '/') return this.scanLineComment();
        if (next === '*') return this.scanBlockComment();
        break;
    }
    return super.matchST_IN_SCRIPTING();
  }

  /**
   * The stock lexer wrongly accepts `1_` and `0x1__2` as numbers, and a fraction in `"$a[1.5]"`.
   */
  protected override consume_NUM(): StockToken {
    this.offset = patternEnd(INTEGER, this._input, this.tokenStart);
    if (this.curCondition !== 'ST_VAR_OFFSET' && !/^0[xob]/i.test(this.yytext)) {
      this.offset = patternEnd(FLOAT_TAIL, this._input, this.offset);
    }
    return 'Number';
  }

  /** The stock lexer wrongly treats the byte 0x7F as a letter. */
  protected override is_LABEL_START(): boolean {
    return isWordStart(this._input.charCodeAt(this.offset - 1));
  }

  private take(spelling: string): string {
    this.offset += spelling.length;
    return spelling;
  }

  private scanWord(): StockToken {
    const source = this._input;
    const end = wordEnd(source, this.offset);
    const word = source.slice(this.tokenStart, end).toLowerCase();
    this.offset =
      source[end] === '\\' && this.isKeywordBeforeName(word) ? end : namePartsEnd(source, end);
    if (this.offset > end) return 'QualifiedName';
    if (word === 'yield') this.yieldEnd = end;
    if (word === 'b') {
      if (source[end] === '"' || source[end] === "'") return super.matchST_IN_SCRIPTING();
      if (this.is_HEREDOC()) return 'HeredocStart';
    }
    return this.keywordKinds.get(word) ?? 'Identifier';
  }

  /**
   * Whether a word before `\` is a keyword, and not the first part of a name: `yield from\f()`, or
   * PHP 7's `new\A`.
   */
  private isKeywordBeforeName(word: string): boolean {
    if (word !== 'from') {
      return this.version < 800 && word !== 'namespace' && this.keywordKinds.has(word);
    }
    let gapStart = this.tokenStart;
    while (isWhitespace(this._input.charCodeAt(gapStart - 1))) gapStart--;
    return gapStart === this.yieldEnd;
  }

  /**
   * A string that is never closed runs to the end of the file, where the parser reports the error.
   */
  private scanSingleQuotes(): StockToken {
    const source = this._input;
    let end = this.offset + 1;
    while (end < this.size && source[end] !== "'") end += source[end] === '\\' ? 2 : 1;
    this.offset = Math.min(end + 1, this.size);
    return 'String';
  }

  private scanCloseTag(): StockToken {
    this.offset = patternEnd(LINE_ENDING, this._input, this.offset + 2);
    this.begin('INITIAL');
    return '?>';
  }

  private scanLineComment(): StockToken {
    LINE_COMMENT_END.lastIndex = this.offset;
    this.offset = LINE_COMMENT_END.exec(this._input)?.index ?? this.size;
    return 'LineComment';
  }

  private scanBlockComment(): StockToken {
    const start = this.offset;
    const close = this._input.indexOf('*/', start + 2);
    if (close < 0) throw new PhpSyntaxError('a comment is never closed', start);
    this.offset = close + 2;
    const isDoc = this._input[start + 2] === '*' && isWhitespace(this._input.charCodeAt(start + 3));
    return isDoc ? 'DocComment' : 'BlockComment';
  }
}
