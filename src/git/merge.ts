/**
 * Carries a fix of a file's staged text over to its working copy, line by line. `git merge-file`
 * will not do: it gives up on edits that are merely neighbours.
 */
import { linesOf, runsBetween } from '#editing';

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

export class Merge {
  private readonly stagedLines: string[];
  private readonly workingLines: string[];
  private readonly fixes: Hunk[];
  private readonly edits: Hunk[];

  constructor(
    readonly staged: string,
    readonly fixed: string,
    readonly working: string,
  ) {
    this.stagedLines = linesOf(staged);
    this.workingLines = linesOf(working);
    this.fixes = hunksBetween(this.stagedLines, linesOf(fixed));
    this.edits = hunksBetween(this.stagedLines, this.workingLines);
  }

  get hasUnstagedEdits(): boolean {
    return this.edits.length > 0;
  }

  get firstFixedLine(): number {
    return this.lineOf(this.fixes[0]);
  }

  /** Whether the fix is there already, as after a killed run. If so, it could be taken out again. */
  get isAlreadyFixed(): boolean {
    const undoing = new Merge(this.fixed, this.staged, this.working);
    return !undoing.fixes.some((fix) => undoing.clashes(fix));
  }

  /** The working copy with the fix, which may not remove the staged lines with these numbers. */
  result(linesToKeep: ReadonlySet<number> = new Set()): string | Conflict {
    const fixes = this.fixes.filter((fix) => !this.edits.some((edit) => repeats(edit, fix)));
    const clashing = fixes.find((fix) => this.clashes(fix));
    if (clashing) return new Conflict(this.lineOf(clashing));
    const merged = [...this.workingLines];
    for (const fix of fixes.toReversed()) {
      const earlier = this.edits.filter(({ end }) => end <= fix.start);
      const start = earlier.reduce((sum, edit) => sum + growthOf(edit), fix.start);
      const removed = merged.slice(start, start + fix.end - fix.start);
      const kept = removed.filter((_line, index) => linesToKeep.has(fix.start + index + 1));
      if (kept.length > 0 && fix.lines.length === 0) continue;
      merged.splice(start, removed.length, ...this.newLines(fix, start), ...kept);
    }
    return merged.join('');
  }

  /** Inserted lines, such as an attribute, belong to the line after them, and so touch it. */
  private clashes({ start, end }: Hunk): boolean {
    return this.edits.some((edit) => edit.start < Math.max(end, start + 1) && start < edit.end);
  }

  /** With their endings converted as those at their place were. */
  private newLines(fix: Hunk, workingStart: number): string[] {
    const ending = endingNear(this.workingLines, workingStart);
    if (ending === endingNear(this.stagedLines, fix.start)) return fix.lines;
    return fix.lines.map((line) => line.replace(/\r?\n$/, ending));
  }

  private lineOf(hunk: Hunk | undefined): number {
    return Math.min((hunk?.start ?? 0) + 1, this.stagedLines.length);
  }
}

/** Whether an edit does what the fix does, perhaps after changes of its own. */
function repeats(edit: Hunk, fix: Hunk): boolean {
  if (edit.start > fix.start || edit.end !== fix.end) return false;
  const tail = edit.lines.slice(-fix.lines.length);
  return tail.map(withPlainEnding).join('') === fix.lines.map(withPlainEnding).join('');
}

function growthOf({ start, end, lines }: Hunk): number {
  return lines.length - (end - start);
}

/** Line endings are not compared, since git may have converted them. */
function hunksBetween(before: string[], after: string[]): Hunk[] {
  const hunks: Hunk[] = [];
  let [oldLine, newLine] = [0, 0];
  for (const part of runsBetween(before.map(withPlainEnding), after.map(withPlainEnding))) {
    const oldEnd = oldLine + (part.added ? 0 : part.value.length);
    const newEnd = newLine + (part.removed ? 0 : part.value.length);
    if (part.added || part.removed) {
      const open = hunks.at(-1)?.end === oldLine ? hunks.pop() : undefined;
      const lines = [...(open?.lines ?? []), ...after.slice(newLine, newEnd)];
      hunks.push({ start: open?.start ?? oldLine, end: oldEnd, lines });
    }
    [oldLine, newLine] = [oldEnd, newEnd];
  }
  return hunks;
}

function endingNear(lines: string[], index: number): string {
  const line = lines[index]?.endsWith('\n') ? lines[index] : lines[index - 1];
  return line?.endsWith('\r\n') ? '\r\n' : '\n';
}

function withPlainEnding(line: string): string {
  return line.endsWith('\r\n') ? `${line.slice(0, -2)}\n` : line;
}
