import { type StructuredPatchHunk, structuredPatch } from 'diff';
import { linesOf, MAX_EDIT_LENGTH, runsBetween } from './line-diff.ts';

const CONTEXT_LINES = 3;

export function hunksBetween(before: string, after: string): StructuredPatchHunk[] {
  const options = { context: CONTEXT_LINES, maxEditLength: MAX_EDIT_LENGTH };
  const shortest = structuredPatch('', '', before, after, '', '', options);
  if (shortest) return shortest.hunks;
  const marked = runsBetween(linesOf(before), linesOf(after)).flatMap(({ added, removed, value }) =>
    value.map((line) => (added ? '+' : removed ? '-' : ' ') + line),
  );
  return hunksOf(marked);
}

function hunksOf(marked: string[]): StructuredPatchHunk[] {
  const isNearChange = (index: number) =>
    marked
      .slice(Math.max(index - CONTEXT_LINES, 0), index + CONTEXT_LINES + 1)
      .some((line) => line[0] !== ' ');
  const hunks: StructuredPatchHunk[] = [];
  let open: StructuredPatchHunk | undefined;
  let [oldStart, newStart] = [1, 1];
  for (const [index, line] of marked.entries()) {
    const [inOld, inNew] = [Number(line[0] !== '+'), Number(line[0] !== '-')];
    if (isNearChange(index)) {
      open ??= { oldStart, oldLines: 0, newStart, newLines: 0, lines: [] };
      if (open.lines.length === 0) hunks.push(open);
      open.oldLines += inOld;
      open.newLines += inNew;
      if (line.endsWith('\n')) open.lines.push(line.slice(0, -1));
      else open.lines.push(line, '\\ No newline at end of file');
    } else {
      open = undefined;
    }
    oldStart += inOld;
    newStart += inNew;
  }
  return hunks;
}
