/**
 * The time for the shortest diff grows with the square of the lines that change. So texts that differ
 * much are cut at the lines that each has only once, and compared piece by piece.
 */
import { diffArrays, type StructuredPatchHunk } from 'diff';
import { countWhile } from '../syntax/source-text.ts';

export const CONTEXT_LINES = 3;
export const MAX_EDIT_LENGTH = 1000;

type Anchor = [before: number, after: number];

export function hunksOfLargeDiff(before: string, after: string): StructuredPatchHunk[] {
  const [old, current] = [linesOf(before), linesOf(after)];
  const marked: string[] = [];
  let [from, to] = [0, 0];
  const end: Anchor = [old.length, current.length];
  for (const [oldEnd, currentEnd] of [...anchorsOf(old, current), end]) {
    for (const line of markedLines(old.slice(from, oldEnd), current.slice(to, currentEnd)))
      marked.push(line);
    if (oldEnd < old.length) marked.push(` ${old[oldEnd]}`);
    [from, to] = [oldEnd + 1, currentEnd + 1];
  }
  return hunksOf(marked);
}

function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** The longest run of unique lines that stand in the same order in both texts. */
function anchorsOf(old: string[], current: string[]): Anchor[] {
  const inCurrent = uniquePlaces(current);
  const pairs = [...uniquePlaces(old)].flatMap(([line, place]): Anchor[] => {
    const other = inCurrent.get(line);
    return other === undefined ? [] : [[place, other]];
  });
  const ends: Anchor[] = [];
  const previous = new Map<Anchor, Anchor | undefined>();
  for (const pair of pairs) {
    const length = countWhile(ends, ([, place]) => place < pair[1]);
    previous.set(pair, ends[length - 1]);
    ends[length] = pair;
  }
  const anchors: Anchor[] = [];
  for (let pair = ends.at(-1); pair; pair = previous.get(pair)) anchors.push(pair);
  return anchors.reverse();
}

function uniquePlaces(lines: string[]): Map<string, number> {
  const places = new Map<string, number>();
  for (const [place, line] of lines.entries()) places.set(line, places.has(line) ? -1 : place);
  return new Map([...places].filter(([, place]) => place >= 0));
}

function markedLines(old: string[], current: string[]): string[] {
  const mark = (sign: string, lines: string[]) => lines.map((line) => sign + line);
  const parts = diffArrays(old, current, { maxEditLength: MAX_EDIT_LENGTH });
  if (!parts) return [...mark('-', old), ...mark('+', current)];
  return parts.flatMap(({ added, removed, value }) =>
    mark(added ? '+' : removed ? '-' : ' ', value),
  );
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
