/** All that a report shows of a file. It is cached, so that a warm run need not read the file. */
import type { Refusal } from '#editing';
import { type Position, type Range, SourceText } from '#syntax';
import type { Finding } from './finding.ts';
import type { Workspace } from './workspace.ts';

/** A generated file can have one line of megabytes. */
const WIDTH = 160;

export interface Excerpt {
  start: Position;
  end: Position;
  /** The bytes of the range's first line: before it, in it and after it. */
  parts: [string, string, string];
}

export function excerptOf(source: SourceText, { start, end }: Range): Excerpt {
  const position = source.positionOf(start);
  const line = source.rangeOfLine(position.line);
  const markedEnd = Math.min(end, line.end, start + WIDTH);
  const parts: Excerpt['parts'] = [
    source.text.slice(Math.max(line.start, start - WIDTH / 2), start),
    source.text.slice(start, markedEnd),
    source.text.slice(markedEnd, Math.min(line.end, markedEnd + WIDTH / 2)),
  ];
  return { start: position, end: source.positionOf(end), parts };
}

/** A finding, or the place that a refusal names. */
type Place = Finding | NonNullable<Refusal['place']>;

export function excerptsFor(
  workspace: Workspace,
  findings: readonly Finding[],
): Map<Place, Excerpt> {
  const byPath = new Map<string, Place[]>();
  const add = (place: Place) =>
    byPath.get(place.path)?.push(place) ?? byPath.set(place.path, [place]);
  for (const finding of findings) {
    add(finding);
    if (finding.outcome?.kind === 'refusal' && finding.outcome.place) add(finding.outcome.place);
  }
  const excerpts = new Map<Place, Excerpt>();
  for (const [path, places] of byPath) {
    excerptsIn(workspace, path, places.map(rangeOf)).forEach((excerpt, index) => {
      excerpts.set(places[index] as Place, excerpt);
    });
  }
  return excerpts;
}

function rangeOf(place: Place): Range {
  return 'offset' in place ? { start: place.offset, end: place.offset } : place;
}

function excerptsIn({ memo, sources }: Workspace, path: string, ranges: Range[]): Excerpt[] {
  const name = `excerpts ${ranges.map(({ start, end }) => `${start}-${end}`).join()} ${path}`;
  return memo.get(name, () => {
    const source = sources.text(path) ?? new SourceText(path, '');
    return ranges.map((range) => excerptOf(source, range));
  });
}
