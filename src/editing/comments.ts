/** No fix may lose a comment that it did not mean to remove. */
import { type Comment, countWhile, type PhpFile } from '#syntax';
import { leavesOf } from './code.ts';
import type { Edit } from './fix.ts';

/** A comment that these edits cover, and neither carry over nor mean to drop. */
export function commentThatWouldBeLost(file: PhpFile, edits: readonly Edit[]): Comment | undefined {
  const covered = edits
    .filter((edit) => edit.pieces && !edit.dropsComments)
    .flatMap((edit) => file.commentsIn(edit).filter((comment) => comment.end <= edit.end));
  if (covered.length === 0) return undefined;
  const carried = leavesOf(edits.flatMap(({ pieces }) => pieces ?? [])).filter(
    (leaf) => typeof leaf === 'string',
  );
  return covered.find((comment) => !carried.some((text) => containsComment(text, file, comment)));
}

/** A line comment is not carried over by a longer one that starts with the same words. */
function containsComment(text: string, file: PhpFile, comment: Comment): boolean {
  const following = text.split(trimmedTextOf(file, comment)).slice(1);
  return following.some((rest) => comment.style !== 'line' || /^[ \t]*(?:[\r\n]|\?>|$)/.test(rest));
}

/** A comment that the edits neither changed nor dropped, and that the result lacks. */
export function lostComment(
  before: PhpFile,
  edits: readonly Edit[],
  after: PhpFile,
): Comment | undefined {
  const isKept = (comment: Comment, index: number) =>
    before.textOf(comment) === after.textOf(after.comments[index] as Comment);
  if (before.comments.length === after.comments.length && before.comments.every(isKept))
    return undefined;
  const changedOnPurpose = new Set(
    edits.flatMap((edit) => (edit.pieces ? commentsChangedOnPurposeBy(before, edit) : [])),
  );
  const counts = new Map<string, number>();
  for (const comment of after.comments) {
    const text = trimmedTextOf(after, comment);
    counts.set(text, (counts.get(text) ?? 0) + 1);
  }
  return before.comments.find((comment) => {
    if (changedOnPurpose.has(comment)) return false;
    const text = trimmedTextOf(before, comment);
    const count = counts.get(text) ?? 0;
    counts.set(text, count - 1);
    return count <= 0;
  });
}

function commentsChangedOnPurposeBy(file: PhpFile, edit: Edit): Comment[] {
  if (edit.dropsComments) return file.commentsIn(edit);
  const around = file.comments[countWhile(file.comments, ({ start }) => start < edit.start) - 1];
  return around && edit.start < around.end && edit.end <= around.end ? [around] : [];
}

/** A line comment runs to the end of its line, so blanks there come and go with its neighbours. */
function trimmedTextOf(file: PhpFile, comment: Comment): string {
  return file.textOf({ start: comment.start, end: file.skipBlanksBack(comment.end) });
}
