/**
 * Carries a fix of a file's staged text over to its working copy, line by line. `git merge-file`
 * will not do: it gives up on edits that are merely neighbours.
 */
import { diffArrays } from 'diff';

/** The line, counted from 1 in the staged text, that both the fix and an unstaged edit touch. */
export class Conflict {
  constructor(readonly line: number) {}
}

/** Replaces the lines from `start` up to `end`, which are the same for an insertion. */
interface Hunk {
  start: number;
  end: number;
  lines: string[];
}

export function carryFix(staged: string, fixed: string, working: string): string | Conflict {
  if (working === staged || working === fixed) return fixed;
  const merged = merge(staged, fixed, working);
  if (!(merged instanceof Conflict)) return merged;
  // A run that was killed may have put the fix there already. If so, it can be taken out again.
  return merge(fixed, staged, working) instanceof Conflict ? merged : working;
}

function merge(base: string, fixed: string, working: string): string | Conflict {
  const baseLines = linesOf(base);
  const merged = linesOf(working);
  const edits = hunksBetween(baseLines, merged);
  const fixes = hunksBetween(baseLines, linesOf(fixed)).filter(
    (fix) => !edits.some((edit) => isSame(fix, edit)),
  );
  const clashing = fixes.find((fix) => edits.some((edit) => clash(fix, edit)));
  if (clashing) return new Conflict(Math.min(clashing.start + 1, baseLines.length));
  for (const fix of fixes.toReversed()) {
    const earlier = edits.filter(({ end }) => end <= fix.start);
    const start = earlier.reduce((sum, edit) => sum + growthOf(edit), fix.start);
    const lines = withEndings(fix.lines, baseLines[fix.start], merged[start]);
    merged.splice(start, fix.end - fix.start, ...lines);
  }
  return merged.join('');
}

/** Inserted lines, such as an attribute, belong to the line after them, and so touch it. */
function clash(fix: Hunk, edit: Hunk): boolean {
  if (fix.start === fix.end) {
    return edit.start === fix.start || (edit.start < fix.start && fix.start < edit.end);
  }
  return edit.start < fix.end && fix.start < edit.end;
}

function isSame(first: Hunk, second: Hunk): boolean {
  const textOf = ({ lines }: Hunk) => lines.map(withPlainEnding).join('');
  return (
    first.start === second.start && first.end === second.end && textOf(first) === textOf(second)
  );
}

function growthOf({ start, end, lines }: Hunk): number {
  return lines.length - (end - start);
}

/** Line endings are not compared, since git may have converted them. */
function hunksBetween(before: string[], after: string[]): Hunk[] {
  const hunks: Hunk[] = [];
  let [oldLine, newLine] = [0, 0];
  for (const part of diffArrays(before.map(withPlainEnding), after.map(withPlainEnding))) {
    const oldEnd = oldLine + (part.added ? 0 : part.count);
    const newEnd = newLine + (part.removed ? 0 : part.count);
    if (part.added || part.removed) {
      const open = hunks.at(-1)?.end === oldLine ? hunks.pop() : undefined;
      const lines = [...(open?.lines ?? []), ...after.slice(newLine, newEnd)];
      hunks.push({ start: open?.start ?? oldLine, end: oldEnd, lines });
    }
    [oldLine, newLine] = [oldEnd, newEnd];
  }
  return hunks;
}

/** Converts new lines as the line at their place was converted. */
function withEndings(lines: string[], staged = '', working = ''): string[] {
  if (staged === working) return lines;
  const ending = working.endsWith('\r\n') ? '\r\n' : '\n';
  return lines.map((line) => line.replace(/\r?\n$/, ending));
}

function withPlainEnding(line: string): string {
  return line.endsWith('\r\n') ? `${line.slice(0, -2)}\n` : line;
}

function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}
