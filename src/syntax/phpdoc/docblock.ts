import type { Range } from '../nodes.ts';
import { DocProblem, DocScanner } from './doc-scanner.ts';
import { PREFIX_ONLY, type TagValue, VALUE_PARSERS } from './tag-values.ts';

export interface Docblock extends Range {
  /** The text before the first tag, without the margin. */
  summary: string;
  tags: Tag[];
}

/** Runs from its `@` to the end of its description. */
export interface Tag extends Range {
  /** With no `@` and no prefix: `param` for `@phpstan-param`. */
  name: string;
  prefix: 'psalm' | 'phpstan' | null;
  /** `null` for a tag that holds no type, and for a malformed one. */
  value: TagValue | null;
  /** Why the value does not parse. */
  problem: DocProblem | null;
  /** What follows the value, or all that follows the name. Its margins are spaces. */
  description: string;
}

const MARGIN = /^(?:\/\*+|\/\/|#)|(?<=[\r\n])[ \t]*\*+(?!\/$)/g;
const TAG_NAME = /@(?:(psalm|phpstan)-)?([\w\\:-]+)/y;
/** A tag starts a line, or follows another on a line that starts with one. */
const TAG_START =
  /(?<=^[ \t]*)@[\w\\]|(?<=^[ \t]*@.*[ \t])@(?:psalm-|phpstan-)?(?:param|return|var|throws|template)\b/gm;

/** Never throws. `base` is the offset of the comment in its file. */
export function parseDocblock(comment: string, base = 0): Docblock {
  // Blanking the margin, rather than cutting it, keeps every offset true.
  const inside = comment.startsWith('/*') ? comment.replace(/\*\/$/, '') : comment;
  const text = inside.replace(MARGIN, (margin) => ' '.repeat(margin.length));
  const starts = text.includes('@') ? [...text.matchAll(TAG_START)].map(({ index }) => index) : [];
  const tags = starts.map((start, index) =>
    parseTag(trimEnd(text.slice(start, starts[index + 1])), base + start),
  );
  return { start: base, end: base + comment.length, summary: trim(text.slice(0, starts[0])), tags };
}

function parseTag(text: string, start: number): Tag {
  TAG_NAME.lastIndex = 0;
  const [whole, tool, name] = TAG_NAME.exec(text) as unknown as [string, Tag['prefix'], string];
  const prefix = tool ?? null;
  const parseValue = prefix || !PREFIX_ONLY.test(name) ? VALUE_PARSERS.get(name) : undefined;
  const scanner = new DocScanner(text, start);
  scanner.index = whole.length;
  let value: TagValue | null = null;
  let problem: DocProblem | null = null;
  try {
    value = parseValue?.(scanner) ?? null;
  } catch (error) {
    if (!(error instanceof DocProblem)) throw error;
    problem = error;
    scanner.index = whole.length;
  }
  const description = trim(text.slice(scanner.index));
  return { start, end: start + text.length, name, prefix, value, problem, description };
}

// The built-in trims would also take the byte 0xA0, which can end a UTF-8 character.
function trim(text: string): string {
  return trimEnd(text.replace(/^[ \t\r\n]+/, ''));
}

function trimEnd(text: string): string {
  let end = text.length;
  while (end > 0 && ' \t\r\n'.includes(text[end - 1] as string)) end--;
  return text.slice(0, end);
}
