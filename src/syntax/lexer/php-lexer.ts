import type { PhpVersion } from '../php-version.ts';
import { PhpSyntaxError } from '../syntax-error.ts';
import { DEPENDS_ON_CONTEXT, IN_CODE, scanCommonTokens } from './common-tokens.ts';
import { Keywords } from './keywords.ts';
import { isWhitespace, isWordStart, namePartsEnd, patternEnd, wordEnd } from './scanning.ts';
import type { StockToken } from './stock-lexer.ts';
import { StringLexer } from './string-lexer.ts';
import { REMOVED_CAST, VOID_CAST } from './token-kinds.ts';
import type { TokenList } from './token-list.ts';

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
/** The words for which `scanWord` or `tokenize` has a rule of its own. */
const SPECIAL_WORDS = ['b', 'yield', 'from', '__halt_compiler'];
const LINE_ENDING = /\r\n?|\n/y;

/**
 * Scans HTML and PHP code. Casts, double quotes and the rarer operators are left to php-parser's
 * stock lexer, whose method names the overrides keep.
 */
export class PhpLexer extends StringLexer {
  private readonly keywordKinds = new Map<string, string>();
  private readonly commonKeywords: Keywords;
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
    const special = SPECIAL_WORDS.map((word) => [word, DEPENDS_ON_CONTEXT] as const);
    this.commonKeywords = new Keywords(new Map([...this.keywordKinds, ...special]));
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

  /** Adds tokens to the list for as long as they are common ones. `scan` then takes the next. */
  scanCommonTokens(tokens: TokenList): void {
    if (this.curCondition !== IN_CODE || this.tokens.length > 0) return;
    const { _input, offset, commonKeywords, conditionStack, version } = this;
    this.offset = scanCommonTokens(
      _input,
      offset,
      tokens,
      commonKeywords,
      conditionStack,
      version >= 800,
    );
  }

  /** The tokens of PHP code that `scanCommonTokens` has left. */
  protected override matchST_IN_SCRIPTING(): StockToken {
    const source = this._input;
    const start = this.offset;
    if (isWordStart(source.charCodeAt(start))) return this.scanWord();
    if (source.startsWith('?>', start)) return this.scanCloseTag();
    // Avoids the stock lexer's state after `->`, which fails on a comment before the name.
    if (source.startsWith('?->', start)) return this.take('?->');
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

  private scanCloseTag(): StockToken {
    this.offset = patternEnd(LINE_ENDING, this._input, this.offset + 2);
    this.begin('INITIAL');
    return '?>';
  }
}
