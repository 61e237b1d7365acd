/** Reads the comments that silence findings: phplx's own, PHPStan's and Psalm's. */
import type { Range, SourceText } from '#syntax';
import { commentsOf } from './comments.ts';
import { ignoredRangesOf, type Tag } from './ignored-ranges.ts';

/** Plain data. Its own range is that of the tag with its names. */
export interface Directive extends Range {
  tool: 'phplx' | 'phpstan' | 'psalm';
  /** Rules and packs, or the other tool's names for problems. None stands for all. */
  names: string[];
  /** It silences the findings that start in one of these. */
  ranges: Range[];
}

export const MAY_CONTAIN_DIRECTIVE = /@(?:phplx-ignore|phpstan-ignore|psalm-suppress)/;

const TAG =
  /(?<![\w`'"])@(phplx-ignore(?:-file|-next-line|-line)?|phpstan-ignore(?:-next-line|-line)?|psalm-suppress)(?!-?\w)/g;
const NAME = String.raw`\w+(?:[./-]\w+)*`;
/** PHPStan lets a reason in parentheses follow each name. */
const REASON = String.raw`\((?:[^()]|\([^()]*\))*\)`;
const NAMES = new RegExp(String.raw`^:?[ \t]+${NAME}(?:[ \t]*(?:${REASON})?,[ \t]*${NAME})*`);
const NO_WORDS = /^[^\w\r\n]*(?:[\r\n]|$)|^[ \t]+--/;

export function directivesIn(file: SourceText): Directive[] {
  return commentsOf(file).flatMap((comment) =>
    [...file.textOf(comment).matchAll(TAG)].flatMap((match) => {
      const start = comment.start + match.index;
      return readDirective(file, comment, match[1] as Tag, start) ?? [];
    }),
  );
}

function readDirective(
  file: SourceText,
  comment: Range,
  tag: Tag,
  start: number,
): Directive | undefined {
  const tool = tag.split('-')[0] as Directive['tool'];
  const tagEnd = start + tag.length + 1;
  const rest = file.textOf({ start: tagEnd, end: comment.end });
  const takesNames = !tag.startsWith('phpstan-ignore-');
  const list = (takesNames && NAMES.exec(rest)?.[0]) || '';
  const names = list.replace(new RegExp(REASON, 'g'), '').match(new RegExp(NAME, 'g')) ?? [];
  if (takesNames && names.length === 0) {
    // Prose that only mentions the tag, or a list that cannot be read, must not silence all rules.
    const before = file.textOf({
      start: Math.max(comment.start, file.lineStart(start)),
      end: start,
    });
    if (tool !== 'phplx' || /\w/.test(before) || !NO_WORDS.test(rest)) return undefined;
  }
  return {
    tool,
    names: tool === 'psalm' && names.some((name) => name === 'all') ? [] : names,
    start,
    end: tagEnd + list.length,
    ranges: ignoredRangesOf(file, comment, tag),
  };
}
