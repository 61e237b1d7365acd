import type { StructuredPatchHunk } from 'diff';
import { countWhile, toBytes } from '#syntax';
import { hunksBetween } from './hunks.ts';

/** The difference between two texts of one file. */
export class FileDiff {
  private computed: StructuredPatchHunk[] | undefined;

  constructor(
    readonly path: string,
    readonly before: string,
    readonly after: string,
  ) {}

  /**
   * Bytes that `git apply` takes. Git reads the names under a `diff --git` line from the top of the
   * repository, so a project in a sub-folder leaves that line out.
   */
  patch(withGitLine = true): string {
    const [from, to] = ['a', 'b'].map((side) => quote(toBytes(`${side}/${this.path}`)));
    const tab = this.path.includes(' ') ? '\t' : '';
    const header = `${withGitLine ? `diff --git ${from} ${to}\n` : ''}--- ${from}${tab}\n+++ ${to}${tab}\n`;
    return header + this.hunks.map(formatHunk).join('');
  }

  /** The line of the old text that a line of the new one comes from, or is nearest to. */
  lineBefore(lineAfter: number): number {
    const { hunks } = this;
    const hunk = hunks[countWhile(hunks, ({ newStart }) => newStart <= lineAfter) - 1];
    if (!hunk) return lineAfter;
    let { oldStart: old, newStart: current } = hunk;
    let removed = 0;
    for (const [mark] of hunk.lines) {
      if (mark === '\\') continue;
      // An added line stands for the removed one that it replaces, if there is any.
      if (mark !== '-' && current++ === lineAfter) return mark === '+' ? old - removed : old;
      removed = mark === '-' ? removed + 1 : mark === '+' ? Math.max(removed - 1, 0) : 0;
      if (mark !== '+') old++;
    }
    return old + lineAfter - current;
  }

  private get hunks(): StructuredPatchHunk[] {
    this.computed ??= hunksBetween(this.before, this.after);
    return this.computed;
  }
}

function formatHunk({
  oldStart,
  oldLines,
  newStart,
  newLines,
  lines,
}: StructuredPatchHunk): string {
  return `@@ -${span(oldStart, oldLines)} +${span(newStart, newLines)} @@\n${lines.join('\n')}\n`;
}

function span(start: number, count: number): string {
  if (count === 1) return `${start}`;
  return `${count === 0 ? start - 1 : start},${count}`;
}

/** As git quotes a name. */
function quote(name: string): string {
  const escaped = name.replace(/["\\]|[^ -~]/g, (byte) =>
    byte === '"' || byte === '\\'
      ? `\\${byte}`
      : `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`,
  );
  return escaped === name ? name : `"${escaped}"`;
}
