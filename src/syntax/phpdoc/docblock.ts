/** Splits a docblock into its summary and its tags. */
import { isWhitespace, whitespaceEnd } from '../lexer/scanning.ts';
import type { Range } from '../nodes.ts';
import { DocProblem, DocScanner } from './doc-scanner.ts';
import { PREFIX_ONLY, type TagValue, VALUE_PARSERS } from './tag-values.ts';

export interface Docblock extends Range {
  /** The text before the first tag, without the `*` at the start of each line. */
  summary: string;
  tags: Tag[];
}

/**
 * A tag, such as `@param int $id The key.` Its range runs from the `@` to the end of the
 * description.
 */
export interface Tag extends Range {
  /** With no `@` and no prefix: `param` for `@phpstan-param`. */
  name: string;
  prefix: 'psalm' | 'phpstan' | null;
  /** `null` for a tag that holds no type, and for a malformed one. */
  value: TagValue | null;
  /** Why the value does not parse. */
  problem: DocProblem | null;
  /**
   * The text after the value, or after the name if there is no value. Each line's leading `*` is a
   * space.
   */
  description: string;
}

const MARGIN = /^(?:\/\*+|\/\/|#)|(?<=[\r\n])[ \t]*\*+/g;
const SINGLE_STAR = /([\r\n][ \t]*)\*/g;
const CLOSING = /(?:[ \t]\*+|\*)\/$/;
const TAG_NAME = /@(?:(psalm|phpstan)-)?([\w\\:-]+)/y;
const NAME_START = /[\w\\]/;
/**
 * A second tag on a line counts only right after the first one's value:
 * `@param int $a @return int`. Inside a description it is plain text.
 */
const NEXT_TAG = /@(?:psalm-|phpstan-)?(?:param|return|var|throws|template)\b/y;

/** Never throws. `base` is the offset of the comment in its file. */
export function parseDocblock(comment: string, base = 0): Docblock {
  // Each line's leading `*` becomes a space. Cutting it out would shift the offsets.
  const inside = comment.startsWith('/*') ? comment.replace(CLOSING, '') : comment;
  const text = withoutMargins(inside);
  const tags: Tag[] = [];
  const first = nextTagStart(text, 0);
  for (let start = first; start < text.length; ) {
    const end = nextTagStart(text, start + 1);
    const scanner = new DocScanner(trimEnd(text.slice(start, end)), base + start);
    // Several tags can share a line.
    for (; scanner.next !== undefined; scanner.skipSpace()) tags.push(parseTag(scanner));
    start = end;
  }
  return { start: base, end: base + comment.length, summary: trim(text.slice(0, first)), tags };
}

function withoutMargins(comment: string): string {
  // The usual docblock has one `*` on each line, and needs no call for each of them.
  return comment.startsWith('/**') && !comment.includes('**', 2)
    ? `   ${comment.slice(3).replace(SINGLE_STAR, '$1 ')}`
    : comment.replace(MARGIN, (margin) => ' '.repeat(margin.length));
}

/** The next `@` that starts a line, or the end of the text. */
function nextTagStart(text: string, from: number): number {
  for (let at = text.indexOf('@', from); at >= 0; at = text.indexOf('@', at + 1)) {
    let lead = at;
    while (text[lead - 1] === ' ' || text[lead - 1] === '\t') lead--;
    const startsLine = lead === 0 || text[lead - 1] === '\n' || text[lead - 1] === '\r';
    if (startsLine && NAME_START.test(text[at + 1] ?? '')) return at;
  }
  return text.length;
}

function parseTag(scanner: DocScanner): Tag {
  const start = scanner.offset;
  TAG_NAME.lastIndex = scanner.index;
  const [whole, tool, name] = TAG_NAME.exec(scanner.text) as unknown as [
    string,
    Tag['prefix'],
    string,
  ];
  scanner.index += whole.length;
  const prefix = tool ?? null;
  const parseValue = prefix || !PREFIX_ONLY.test(name) ? VALUE_PARSERS.get(name) : undefined;
  const outcome = scanner.outcomeOf(() => parseValue?.(scanner) ?? null);
  const [value, problem] = outcome instanceof DocProblem ? [null, outcome] : [outcome, null];
  const description = scanner.sees(NEXT_TAG) ? '' : trim(scanner.takeRest());
  return { start, end: scanner.offset, name, prefix, value, problem, description };
}

// The built-in trims would also take the byte 0xA0, which can end a UTF-8 character.
function trim(text: string): string {
  return trimEnd(text.slice(whitespaceEnd(text, 0)));
}

function trimEnd(text: string): string {
  let end = text.length;
  while (end > 0 && isWhitespace(text.charCodeAt(end - 1))) end--;
  return text.slice(0, end);
}
