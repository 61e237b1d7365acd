import type { Comment } from '../nodes.ts';
import { PhpSyntaxError } from '../syntax-error.ts';
import type { TokenKind } from './token-kinds.ts';

/** The tree of a longer file would not fit in Node's default heap on a small machine. */
const MAX_TOKENS = 4_000_000;
const NO_LIMIT = MAX_TOKENS + 1;

/**
 * Token number `i` has `kinds[i]`, `starts[i]` and `ends[i]`. The last token is `End`. Comments and
 * `<?php` are not in these lists.
 *
 * One list serves file after file, which spares growing its arrays anew for each. So whatever
 * stands in them from `count` on belongs to an earlier file.
 */
export class TokenList {
  count = 0;
  /** How many tokens are wanted. `__halt_compiler()` sets it. */
  limit = NO_LIMIT;
  readonly kinds: TokenKind[] = [];
  readonly starts: number[] = [];
  readonly ends: number[] = [];
  comments: Comment[] = [];
  /** The docblock right before a token, by the token's index. */
  docs = new Map<number, Comment>();
  /** The end of the first `<?php` or `<?`. */
  openTagEnd: number | undefined;

  clear(): void {
    this.count = 0;
    this.limit = NO_LIMIT;
    this.comments = [];
    this.docs = new Map();
    this.openTagEnd = undefined;
  }

  add(kind: TokenKind, start: number, end: number): void {
    const index = this.count++;
    if (index >= MAX_TOKENS && kind !== 'End')
      throw new PhpSyntaxError(`it is longer than the limit of ${MAX_TOKENS} tokens`, start);
    this.kinds[index] = kind;
    this.starts[index] = start;
    this.ends[index] = end;
  }

  addComment(style: Comment['style'], start: number, end: number): void {
    const comment: Comment = { style, start, end };
    this.comments.push(comment);
    if (style === 'doc') this.docs.set(this.count, comment);
  }
}
