import * as v from 'valibot';
import { defineRule } from '#analysis';
import { setting } from '#project';
import type { PhpFile, Range } from '#syntax';
import { type NamedFunction, nameOf } from './code/named-functions.ts';
import { limit } from './options/kinds.ts';

export const longFunction = defineRule({
  id: 'power-of-ten/long-function',
  summary: 'A function is longer than a printed page.',
  explanation: `Rule 4. Lines are counted from the first attribute or modifier to the closing brace.
    A line with both code and a comment is code.`,
  options: {
    maxLinesPerFunction: limit('The most lines that a function may have.', 60),
    includeComments: setting('Count the lines that hold only a comment.', v.boolean(), true),
    includeBlankLines: setting('Count blank lines.', v.boolean(), true),
  },
  check: (context) => {
    const { file, options, report } = context;
    const most = options.maxLinesPerFunction;
    const isCounted = {
      code: true,
      comment: options.includeComments,
      blank: options.includeBlankLines,
    };
    const check = (node: NamedFunction) => {
      if (!node.body || file.lineOf(node.end) - file.lineOf(node.start) < most) return;
      const count = linesOf(file, node).filter((kind) => isCounted[kind]).length;
      if (count > most)
        report(node.name, `${nameOf(node, context)} has ${count} lines; the limit is ${most}.`);
    };
    return { function: check, method: check };
  },
});

type LineKind = 'code' | 'comment' | 'blank';

function linesOf(file: PhpFile, { start, end }: Range): LineKind[] {
  const commentLines = new Set<number>();
  for (const comment of file.commentsIn({ start, end })) {
    for (let line = file.lineOf(comment.start); line <= file.lineOf(comment.end - 1); line++)
      commentLines.add(line);
  }
  const kinds: LineKind[] = [];
  let commentEnd = 0;
  for (let offset = start; offset < end; offset = file.nextLineStart(offset)) {
    const next = file.skipTrivia(Math.max(offset, commentEnd));
    const line = { start: offset, end: file.nextLineStart(offset) };
    commentEnd = file.commentsIn(line).at(-1)?.end ?? commentEnd;
    if (next < file.lineEnd(offset)) kinds.push('code');
    else kinds.push(commentLines.has(file.lineOf(offset)) ? 'comment' : 'blank');
  }
  return kinds;
}
