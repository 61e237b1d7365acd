import type { StructuredPatchHunk } from 'diff';
import { linesOf, runsBetween } from './line-diff.ts';

const CONTEXT_LINES = 3;

export function hunksBetween(before: string, after: string): StructuredPatchHunk[] {
  const runs = runsBetween(linesOf(before), linesOf(after));
  const hunks: StructuredPatchHunk[] = [];
  let [oldStart, newStart] = [1, 1];
  let open: StructuredPatchHunk | undefined;
  for (const [index, { added, removed, value }] of runs.entries()) {
    const isLast = index === runs.length - 1;
    if (added || removed) {
      if (!open) {
        const context = runs[index - 1]?.value.slice(-CONTEXT_LINES) ?? [];
        open = emptyHunk(oldStart - context.length, newStart - context.length);
        append(open, ' ', context);
        hunks.push(open);
      }
      append(open, added ? '+' : '-', value);
    } else if (open) {
      const joinsNextChange = !isLast && value.length <= 2 * CONTEXT_LINES;
      append(open, ' ', joinsNextChange ? value : value.slice(0, CONTEXT_LINES));
      if (!joinsNextChange) open = undefined;
    }
    if (!added) oldStart += value.length;
    if (!removed) newStart += value.length;
  }
  return hunks;
}

function emptyHunk(oldStart: number, newStart: number): StructuredPatchHunk {
  return { oldStart, oldLines: 0, newStart, newLines: 0, lines: [] };
}

function append(hunk: StructuredPatchHunk, mark: ' ' | '+' | '-', lines: string[]): void {
  if (mark !== '+') hunk.oldLines += lines.length;
  if (mark !== '-') hunk.newLines += lines.length;
  for (const line of lines) {
    if (line.endsWith('\n')) hunk.lines.push(mark + line.slice(0, -1));
    else hunk.lines.push(mark + line, '\\ No newline at end of file');
  }
}
