/**
 * Parses annotations by the grammar of doctrine/annotations:
 *
 *   annotation = "@" name [ "(" [ argument { "," argument } [ "," ] ] ")" ]
 *   argument   = [ name "=" ] value
 *   value      = string | number | constant | annotation | "{" [ item { "," item } [ "," ] ] "}"
 *   item       = [ ( string | int | constant ) ( "=" | ":" ) ] value
 */
import type {
  AnnotationArgumentNode,
  AnnotationItemNode,
  AnnotationName,
  AnnotationNode,
  AnnotationValueNode,
  MalformedAnnotation,
} from './nodes.ts';
import { type Token, tokenize } from './tokens.ts';

/** Far above any real annotation, and below what the stack can take. */
const MAX_DEPTH = 100;

/**
 * The annotations of a docblock that starts at the offset `base`. Other tags, such as `@param`, have no
 * such grammar, so `isAnnotation` says which names count. A malformed annotation ends the list, since
 * nothing says where it stops.
 */
export function parseAnnotations(
  docblock: string,
  base: number,
  isAnnotation: (name: string) => boolean,
): (AnnotationNode | MalformedAnnotation)[] {
  return new AnnotationParser(tokenize(docblock, base), base + docblock.length).all(isAnnotation);
}

class UnexpectedToken extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

class AnnotationParser {
  private index = 0;
  private depth = 0;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly docblockEnd: number,
  ) {}

  all(isAnnotation: (name: string) => boolean): (AnnotationNode | MalformedAnnotation)[] {
    const found: (AnnotationNode | MalformedAnnotation)[] = [];
    while (this.index < this.tokens.length) {
      const name = this.nameOfTag();
      if (!name || !isAnnotation(name.text)) {
        this.index++;
        continue;
      }
      try {
        found.push(this.annotation());
      } catch (error) {
        if (!(error instanceof UnexpectedToken)) throw error;
        const { message: problem, offset } = error;
        const range = { start: name.start - 1, end: name.end };
        return [...found, { kind: 'malformed', ...range, name, problem, offset }];
      }
    }
    return found;
  }

  /** The name, if a tag starts here. `me@example.com`, `{@see}` and `@phpstan-var` start none. */
  private nameOfTag(): AnnotationName | undefined {
    const [before, at, name, after] = [-1, 0, 1, 2].map((distance) => this.peek(distance));
    if (at?.text !== '@' || before?.end === at.start) return undefined;
    if (name?.kind !== 'name' || name.start !== at.end) return undefined;
    const isHyphenated = after?.text === '-' && after.start === name.end;
    return isHyphenated ? undefined : { text: name.text, start: name.start, end: name.end };
  }

  private annotation(): AnnotationNode {
    const { start } = this.take();
    if (this.peek()?.kind !== 'name') throw this.expected('a name');
    const { text, start: nameStart, end: nameEnd } = this.take();
    const list = this.accept('(') ? this.listUntil(')', () => this.argument()) : [];
    const name = { text, start: nameStart, end: nameEnd };
    return { kind: 'annotation', start, end: this.endOfLastToken, name, arguments: list };
  }

  private argument(): AnnotationArgumentNode {
    if (this.peek(1)?.text !== '=') return { name: null, value: this.value() };
    if (this.peek()?.kind !== 'name') throw this.expected("an argument's name");
    const name = this.take().text;
    this.take();
    return { name, value: this.value() };
  }

  private item(): AnnotationItemNode {
    const hasKey = this.peek()?.kind !== 'sign' && ['=', ':'].includes(this.peek(1)?.text ?? '');
    if (!hasKey) return { key: null, value: this.value() };
    const key = this.value();
    if (key.kind === 'float') throw new UnexpectedToken('a float cannot be a key', key.start);
    this.take();
    return { key, value: this.value() };
  }

  private value(): AnnotationValueNode {
    const token = this.peek();
    if (token?.text === '@') return this.annotation();
    if (token && this.accept('{')) {
      const items = this.listUntil('}', () => this.item());
      return { kind: 'array', start: token.start, end: this.endOfLastToken, items };
    }
    const isVersion = token?.kind === 'number' && token.text.split('.').length > 2;
    if (!token || token.kind === 'sign' || isVersion) throw this.expected('a value');
    const { kind, text, start, end } = this.take();
    if (kind === 'name') return { kind: 'constant', start, end, text };
    if (kind === 'number') return { kind: /[.e]/i.test(text) ? 'float' : 'int', start, end, text };
    return { kind: 'string', start, end, value: text.slice(1, -1).replaceAll('""', '"') };
  }

  private listUntil<Item>(closing: string, parseItem: () => Item): Item[] {
    if (++this.depth > MAX_DEPTH)
      throw new UnexpectedToken('it is nested too deeply', this.endOfLastToken);
    const items: Item[] = [];
    while (!this.accept(closing)) {
      items.push(parseItem());
      if (!this.accept(',') && this.peek()?.text !== closing)
        throw this.expected(`"," or "${closing}"`);
    }
    this.depth--;
    return items;
  }

  private peek(distance = 0): Token | undefined {
    return this.tokens[this.index + distance];
  }

  private take(): Token {
    return this.tokens[this.index++] as Token;
  }

  private accept(sign: string): boolean {
    if (this.peek()?.text !== sign) return false;
    this.index++;
    return true;
  }

  private get endOfLastToken(): number {
    return (this.peek(-1) as Token).end;
  }

  private expected(wanted: string): UnexpectedToken {
    const token = this.peek();
    const message = `expected ${wanted}, but found ${describe(token)}`;
    return new UnexpectedToken(message, token?.start ?? this.docblockEnd - 1);
  }
}

function describe(token: Token | undefined): string {
  if (!token) return 'the end of the docblock';
  if (token.kind === 'string') return 'a string';
  // One byte of a longer UTF-8 character cannot be shown alone.
  return /^[!-~]+$/.test(token.text) ? `"${token.text}"` : 'a special character';
}
