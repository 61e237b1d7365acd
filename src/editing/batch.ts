import { countWhile, type Range } from '#syntax';
import { EditSet } from './edit-set.ts';
import type { Edit, Fix } from './fix.ts';
import { byPlace } from './splice.ts';

/** The fixes of one pass. Identical edits fold into one; a fix that touches another stays out. */
export class FixBatch {
  readonly editsByPath = new Map<string, Edit[]>();
  /** Sorted, and apart from each other. */
  private readonly claimed = new Map<string, Range[]>();
  private readonly added = new Map<string, EditSet>();

  /** Says whether the fix is now part of the batch. */
  add(fix: Fix): boolean {
    const own = new EditSet();
    const edits = fix.edits.filter(
      (edit) => own.add(edit) && !(edit.pieces && this.added.get(edit.path)?.has(edit)),
    );
    if (!edits.some(({ pieces }) => pieces)) return true;
    if (edits.some((edit) => this.isClaimed(edit))) return false;

    for (const edit of edits.toSorted(byPlace)) this.claim(edit);
    return true;
  }

  /** An insertion that only meets another edit counts too, as their order would be an accident. */
  private isClaimed({ path, start, end }: Edit): boolean {
    const ranges = this.claimed.get(path) ?? [];
    const first = countWhile(ranges, (range) => range.end < start);
    return ranges.slice(first, first + 2).some((range) => {
      const areBothSpans = range.start < range.end && start < end;
      return areBothSpans ? range.start < end && start < range.end : range.start <= end;
    });
  }

  private claim(edit: Edit): void {
    const ranges = this.claimed.get(edit.path) ?? [];
    this.claimed.set(edit.path, ranges);
    const first = countWhile(ranges, (range) => range.end < edit.start);
    const met = ranges.slice(
      first,
      countWhile(ranges, (range) => range.start <= edit.end),
    );
    const start = Math.min(edit.start, met[0]?.start ?? edit.start);
    ranges.splice(first, met.length, { start, end: Math.max(edit.end, met.at(-1)?.end ?? 0) });
    if (!edit.pieces) return;
    const added = this.added.get(edit.path) ?? new EditSet();
    this.added.set(edit.path, added);
    added.add(edit);
    if (!this.editsByPath.get(edit.path)?.push(edit)) this.editsByPath.set(edit.path, [edit]);
  }
}
