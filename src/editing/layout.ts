/** Adding and removing text so that what is around it still looks written by hand. */
import type { Declaration, PhpFile, Range, SourceText } from '#syntax';
import type { Piece } from './code.ts';
import { type Edit, editOf, insertionAt } from './fix.ts';
import { byPlace } from './splice.ts';

/** A line break and the indentation of the line at this offset. */
export function newLineLike(file: SourceText, offset: number): string {
  return file.lineEndingAt(offset) + file.indentationAt(offset);
}

const NEXT_LINE_DIRECTIVE = /^(?:\/\/|#|\/\*)\s*(?:@?phpcs:ignore|@codingStandardsIgnoreLine)\b/;

/** Where a line can go in before this offset without parting it from a `// phpcs:ignore`. */
function aboveLineDirectives(file: PhpFile, offset: number): number {
  const comment = file.commentsBefore({ start: offset, end: offset }).at(-1);
  const isDirective =
    comment && file.startsLine(comment.start) && NEXT_LINE_DIRECTIVE.test(file.textOf(comment));
  return isDirective ? aboveLineDirectives(file, comment.start) : offset;
}

/** Where the first modifier or keyword of a declaration starts. */
export function endOfAttributes(file: PhpFile, declaration: Declaration): number {
  const last = declaration.attributeGroups.at(-1);
  return last ? file.skipTrivia(last.end) : declaration.start;
}

/** `#[…]` at the end of a declaration's attributes: on its own line, if the declaration starts one. */
export function attributeInsertion(
  file: PhpFile,
  attributesEnd: number,
  attribute: Piece,
  alwaysEndsLine = false,
): Edit {
  const offset = aboveLineDirectives(file, attributesEnd);
  const gap = alwaysEndsLine || file.startsLine(offset) ? newLineLike(file, offset) : ' ';
  return insertionAt(file, offset, '#[', attribute, ']', gap);
}

/** Removes whole lines if the range has them to itself, or else the blanks on one side too. */
export function removal(file: SourceText, { start, end }: Range): Edit {
  if (!file.endsLine(end)) return editOf(file, { start, end: file.skipBlanks(end) });
  if (!file.startsLine(start)) return editOf(file, { start: file.skipBlanksBack(start), end });
  return editOf(file, { start: file.lineStart(start), end: file.nextLineStart(end) });
}

/** As `removal`, and takes the blank line below where that would leave two in a row. */
export function paragraphRemoval(file: SourceText, range: Range): Edit {
  const edit = removal(file, range);
  const tookLines =
    edit.start === file.lineStart(edit.start) && edit.end === file.lineStart(edit.end);
  if (!tookLines || edit.end === file.text.length || !file.endsLine(edit.end)) return edit;
  const above = file.line(file.lineOf(edit.start) - 1) ?? '';
  return /^\s*$|\{\s*$/.test(above) ? { ...edit, end: file.nextLineStart(edit.end) } : edit;
}

/** Ranges with only such a gap between them become one, so that the blank lines around are judged once. */
export function mergeAdjacent(file: SourceText, ranges: readonly Range[], gap: RegExp): Range[] {
  const runs: Range[] = [];
  for (const { start, end } of ranges.toSorted(byPlace)) {
    const last = runs.at(-1);
    if (last && gap.test(file.text.slice(last.end, start))) last.end = end;
    else runs.push({ start, end });
  }
  return runs;
}

/** Removes some items of a list with their commas. Comments between the items stay. */
export function listRemoval(
  file: PhpFile,
  items: readonly Range[],
  removed: readonly Range[],
): Edit[] {
  const edits: Edit[] = [];
  for (let first = 0; first < items.length; first++) {
    if (!removed.includes(items[first] as Range)) continue;
    let after = first;
    while (removed.includes(items[after] as Range)) after++;
    edits.push(...runRemoval(file, items[first - 1], items.slice(first, after), items[after]));
    first = after;
  }
  return edits;
}

function runRemoval(
  file: PhpFile,
  previous: Range | undefined,
  run: Range[],
  next: Range | undefined,
): Edit[] {
  const first = run[0] as Range;
  const last = run.at(-1) as Range;
  const lastComma = commaAfter(file, last);
  const span = next
    ? { start: first.start, end: next.start }
    : { start: previous?.end ?? first.start, end: previous ? last.end : (lastComma ?? last).end };
  // A comment that ends the line must not come to stand behind another item.
  const end = Math.max(span.end, endOfTrailingComments(file, (lastComma ?? last).end) ?? 0);
  if (file.commentsIn({ start: span.start, end }).length === 0) return [editOf(file, span)];
  const orphanedComma = previous && !lastComma ? commaAfter(file, previous) : undefined;
  const edits = run.flatMap((item) => {
    const comma = commaAfter(file, item);
    if (comma?.start === item.end) return removal(file, { start: item.start, end: comma.end });
    return comma ? [editOf(file, item), editOf(file, comma)] : removal(file, item);
  });
  return mergeRemovals(orphanedComma ? [editOf(file, orphanedComma), ...edits] : edits);
}

/** Joins removals that overlap because each took the blanks between them. */
export function mergeRemovals(removals: readonly Edit[]): Edit[] {
  const merged: Edit[] = [];
  for (const edit of removals.toSorted(byPlace)) {
    const last = merged.at(-1);
    if (last && edit.start <= last.end) last.end = Math.max(last.end, edit.end);
    else merged.push({ ...edit });
  }
  return merged;
}

function commaAfter(file: PhpFile, item: Range): Range | undefined {
  const start = file.skipTrivia(item.end);
  return file.text[start] === ',' ? { start, end: start + 1 } : undefined;
}

/** Adds items before the one at `index`, or at the end, of a list that is not empty. */
export function listInsertion(
  file: PhpFile,
  items: readonly Range[],
  index: number,
  added: Piece[],
): Edit[] {
  const next = items[index];
  const neighbour = next ?? (items.at(-1) as Range);
  const isMultiline = file.startsLine(neighbour.start);
  const gap = isMultiline ? newLineLike(file, neighbour.start) : ' ';
  if (next) return [insertionAt(file, next.start, ...added.flatMap((piece) => [piece, ',', gap]))];
  const comma = commaAfter(file, neighbour);
  const lineEnd = isMultiline ? endOfTrailingComments(file, (comma ?? neighbour).end) : undefined;
  if (lineEnd === undefined || lineEnd === neighbour.end) {
    return [insertionAt(file, neighbour.end, ...added.flatMap((piece) => [',', gap, piece]))];
  }
  // A comment at the end of the line is about the item before it, and stays with that.
  const lines = added.flatMap((piece) => [gap, piece, ',']);
  if (comma) return [insertionAt(file, lineEnd, ...lines)];
  return [insertionAt(file, neighbour.end, ','), insertionAt(file, lineEnd, ...lines.slice(0, -1))];
}

/** The end of the line, if nothing but comments stands between it and this offset. */
export function endOfTrailingComments(file: PhpFile, offset: number): number | undefined {
  const end = file.lineEnd(offset);
  const comments = file.commentsIn({ start: offset, end });
  const staysOnLine = comments.every((comment) => comment.end <= end);
  return staysOnLine && file.skipTrivia(offset) >= end ? end : undefined;
}
