/**
 * The time for the shortest diff grows with the square of the lines that change. So texts that differ
 * much are cut at the lines that each has only once, and compared piece by piece.
 */
import { diffArrays } from 'diff';
import { countWhile } from '#syntax';

const MAX_EDIT_LENGTH = 1000;

/** Lines that come, go or stay together. */
interface Run {
  added?: boolean;
  removed?: boolean;
  value: string[];
}

type Anchor = [before: number, after: number];

/** With their endings, as git counts them. */
export function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

export function runsBetween(old: string[], current: string[]): Run[] {
  return shortestRuns(old, current) ?? joined(runsByPiece(old, current));
}

/** Neighbours of one kind become one run. */
function joined(runs: Run[]): Run[] {
  const result: Run[] = [];
  for (const run of runs) {
    const last = result.at(-1);
    if (last && !last.added === !run.added && !last.removed === !run.removed) {
      for (const line of run.value) last.value.push(line);
    } else result.push(run);
  }
  return result;
}

function shortestRuns(old: string[], current: string[]): Run[] | undefined {
  return diffArrays(old, current, { maxEditLength: MAX_EDIT_LENGTH });
}

function runsByPiece(old: string[], current: string[]): Run[] {
  let [from, to] = [0, 0];
  const end: Anchor = [old.length, current.length];
  return [...anchorsOf(old, current), end].flatMap(([oldEnd, currentEnd]) => {
    const [removedLines, addedLines] = [old.slice(from, oldEnd), current.slice(to, currentEnd)];
    [from, to] = [oldEnd + 1, currentEnd + 1];
    const runs = shortestRuns(removedLines, addedLines) ?? [
      { removed: true, value: removedLines },
      { added: true, value: addedLines },
    ];
    return [...runs, { value: old.slice(oldEnd, from) }].filter(({ value }) => value.length > 0);
  });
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
