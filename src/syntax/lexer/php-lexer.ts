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
import { VOID_CAST } from './token-kinds.ts';

export interface Dialect {
  version: PhpVersion;
  /** Whether a bare `<?` opens code. `<?xml` never does. */
  shortTags: boolean;
}

const LONG_TAG = /<\?(?:php(?![^ \t\r\n])|=)/gi;
const ANY_TAG = /<\?(?:php(?![^ \t\r\n])|=|(?!xml))/gi;
const LINE_COMMENT_END = /[\r\n]|\?>|$/g;
const LINE_ENDING = /\r\n?|\n/y;

/** The states for HTML and for code. Operators, casts, numbers and quotes are left to the stock. */
export class PhpLexer extends StringLexer {
  private readonly keywordKinds = new Map<string, string>();
  private readonly openTag: RegExp;

  constructor({ version, shortTags }: Dialect) {
    super(version);
    this.openTag = shortTags ? ANY_TAG : LONG_TAG;
    for (const word of [...Object.keys(this.keywords), 'fn', 'yield']) {
      this.keywordKinds.set(word, word.endsWith('__') ? 'MagicConstant' : word);
    }
    // `enum` is a keyword only before a name, which the grammar decides.
    this.keywordKinds.delete('enum');
    if (version < 800) this.keywordKinds.delete('match');
    if (version < 801) this.keywordKinds.delete('readonly');
    if (version >= 804) this.keywordKinds.set('__property__', 'MagicConstant');
    if (version >= 805) this.castKeywords.void = VOID_CAST;
    if (version >= 800) delete this.castKeywords.real;
  }

  protected override matchINITIAL(): StockToken {
    this.openTag.lastIndex = this.offset;
    const tag = this.openTag.exec(this._input);
    if (tag?.index !== this.offset) {
      this.offset = tag?.index ?? this.size;
      return 'InlineHtml';
    }
    this.consume(tag[0].length).nextINITIAL();
    return tag[0] === '<?=' ? '<?=' : 'OpenTag';
  }

  protected override matchST_IN_SCRIPTING(): StockToken {
    const source = this._input;
    const start = whitespaceEnd(source, this.offset);
    this.tokenStart = this.offset = start;
    if (start === this.size) return false;
    const code = source.charCodeAt(start);
    if (isWordStart(code)) return this.scanWord();
    const next = source[start + 1];
    switch (source[start]) {
      case '$':
        this.offset = isWordStart(source.charCodeAt(start + 1))
          ? wordEnd(source, start + 1)
          : start + 1;
        return this.offset > start + 1 ? 'Variable' : '$';
      case ';':
      case ',':
      case ')':
      case '[':
      case ']':
        return this.input();
      case '-':
        // The stock state after `->` takes a comment for the end of the name.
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
        // The stock state for attributes knows only a part of PHP's expressions.
        return next === '[' && this.version >= 800 ? this.take('#[') : this.scanLineComment();
      case '/':
        if (next === '/') return this.scanLineComment();
        if (next === '*') return this.scanBlockComment();
        break;
    }
    return super.matchST_IN_SCRIPTING();
  }

  private take(spelling: string): string {
    this.offset += spelling.length;
    return spelling;
  }

  private scanWord(): StockToken {
    const source = this._input;
    const end = wordEnd(source, this.offset);
    this.offset = namePartsEnd(source, end);
    if (this.offset > end) return 'QualifiedName';
    const word = source.slice(this.tokenStart, end).toLowerCase();
    if (word === 'b') {
      if (source[end] === '"' || source[end] === "'") return super.matchST_IN_SCRIPTING();
      if (this.is_HEREDOC()) return 'HeredocStart';
    }
    return this.keywordKinds.get(word) ?? 'Identifier';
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
