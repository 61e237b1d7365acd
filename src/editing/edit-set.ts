import type { Edit } from './fix.ts';

/** A set in which equal edits count as one. Few start at the same place, so only those are compared. */
export class EditSet {
  private readonly byStart = new Map<number, Edit[]>();

  has(edit: Edit): boolean {
    return this.byStart.get(edit.start)?.some((other) => isSameEdit(edit, other)) ?? false;
  }

  /** Says whether it is new. */
  add(edit: Edit): boolean {
    if (this.has(edit)) return false;
    if (!this.byStart.get(edit.start)?.push(edit)) this.byStart.set(edit.start, [edit]);
    return true;
  }
}

function isSameEdit(first: Edit, second: Edit): boolean {
  return (
    first.end === second.end &&
    first.path === second.path &&
    JSON.stringify(first) === JSON.stringify(second)
  );
}
