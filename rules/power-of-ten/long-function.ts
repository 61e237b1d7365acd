import * as v from 'valibot';
import { defineRule } from '#analysis';
import { setting } from '#project';
import type { PhpFile, Range } from '#syntax';
import { describeFunction, type NamedFunction } from './code/named-functions.ts';
import { limitOption } from './options/kinds.ts';

export const longFunction = defineRule({
  id: 'power-of-ten/long-function',
  summary: 'A function is longer than a printed page.',
  explanation: `Rule 4. Lines are counted from the function's first attribute or modifier to its
    closing brace. A line with both code and a comment counts as code.`,
  options: {
    maxLinesPerFunction: limitOption('The most lines that a function may have.', 60),
    includeComments: setting('Count the lines that hold only a comment.', v.boolean(), true),
    includeBlankLines: setting('Count blank lines.', v.boolean(), true),
  },
  check: (context) => {
    const { file, options, report } = context;
    const maximum = options.maxLinesPerFunction;
    const isCounted = {
      code: true,
      comment: options.includeComments,
      blank: options.includeBlankLines,
    };
    const check = (node: NamedFunction) => {
      if (!node.body || file.lineOf(node.end) - file.lineOf(node.start) < maximum) return;
      const count = lineKindsOf(file, node).filter((kind) => isCounted[kind]).length;
      if (count > maximum)
        report(
          node.name,
          `${describeFunction(node, context)} has ${count} lines; the limit is ${maximum}.`,
        );
    };
    return { function: check, method: check };
  },
});

type LineKind = 'code' | 'comment' | 'blank';

function lineKindsOf(file: PhpFile, { start, end }: Range): LineKind[] {
  const commentLines = new Set<number>();
  for (const comment of file.commentsIn({ start, end })) {
    for (let line = file.lineOf(comment.start); line <= file.lineOf(comment.end - 1); line++)
      commentLines.add(line);
  }
  const kinds: LineKind[] = [];
  // A line can start inside a block comment, so the search for code starts after that comment.
  let commentEnd = 0;
  for (let offset = start; offset < end; offset = file.nextLineStart(offset)) {
    const nextCode = file.skipTrivia(Math.max(offset, commentEnd));
    const line = { start: offset, end: file.nextLineStart(offset) };
    commentEnd = file.commentsIn(line).at(-1)?.end ?? commentEnd;
    if (nextCode < file.lineEnd(offset)) kinds.push('code');
    else kinds.push(commentLines.has(file.lineOf(offset)) ? 'comment' : 'blank');
  }
  return kinds;
}
