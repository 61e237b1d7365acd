/** What a run hands to the reports: plain text, lines and columns. */

import { FileDiff } from '#editing';
import type { Sources } from '#project';
import { DEFAULT_HAZARD } from '#safety';
import { toText } from '#syntax';
import { type Excerpt, excerptsFor } from './excerpt.ts';
import { type Finding, fixOf, type Skipped } from './finding.ts';
import { groupsOf, pathsIn } from './loop.ts';
import { compareText, type Silenced } from './session.ts';
import type { Workspace } from './workspace.ts';

export interface ReportedFinding {
  rule: string;
  file: string;
  line: number;
  column: number;
  message: string;
  fix: 'safe' | 'unsafe' | null;
  /** Why there is no fix, with the place. */
  refusal: string | null;
  /** Why the fix is unsafe. */
  caution: string | null;
  /** Every reason why it is, with the place that causes it. */
  hazards: { id: string; reason: string; file: string; line: number }[];
  /** Its lines are those of the fixed text, even where `line` is not. */
  excerpt: Excerpt;
  finding: Finding;
}

export interface Change {
  file: string;
  /** How many fixes each rule made, in the order of their ids. */
  fixes: Map<string, number>;
  diff: FileDiff;
  /** The files that must be written with it, itself included. */
  group: readonly string[];
}

export interface RunResult {
  /** What is left. */
  findings: ReportedFinding[];
  changes: Change[];
  skipped: Skipped[];
  /** Worth a user's attention, but no reason to fail. */
  notes: string[];
  /** Notes that even the hook shows, which is otherwise silent. */
  hookNotes?: string[];
  filesChecked: number;
  silenced?: Silenced;
  /** Findings whose fix waits for an upgrade. */
  waiting?: readonly Finding[];
  /** With `--verify`: how often the command ran with fixes, and the fixes that were not kept. */
  verification?: { runs: number; takenBack: TakenBack[] };
}

export interface TakenBack {
  rule: string;
  file: string;
  /** In the text before any fix. */
  line: number;
  /** Whether the command failed with it. If not, the runs were used up. */
  isTried: boolean;
}

export function changesOf(sources: Sources, applied: readonly Finding[]): Change[] {
  const changes = new Map<string, Change>();
  for (const group of groupsOf(applied)) {
    for (const file of group) {
      const diff = new FileDiff(
        file,
        sources.original(file) as string,
        sources.read(file) as string,
      );
      if (diff.before !== diff.after) changes.set(file, { file, fixes: new Map(), diff, group });
    }
  }
  for (const finding of applied.toSorted((first, second) => compareText(first.rule, second.rule))) {
    for (const path of pathsIn(finding)) {
      const fixes = changes.get(path)?.fixes;
      // A fix that spans files is counted once, in the file of its finding.
      fixes?.set(finding.rule, (fixes.get(finding.rule) ?? 0) + Number(path === finding.path));
    }
  }
  return [...changes.values()].sort((first, second) => compareText(first.file, second.file));
}

/** Lines in `unwritten` files are given as they stand on disk, not as the fixes would leave them. */
export function reportFindings(
  workspace: Workspace,
  findings: readonly Finding[],
  unwritten: readonly Change[],
): ReportedFinding[] {
  const diffs = new Map(unwritten.map(({ file, diff }) => [file, diff]));
  const excerpts = excerptsFor(workspace, findings);
  const lineOf = (path: string, { start }: Excerpt) =>
    diffs.get(path)?.lineBefore(start.line) ?? start.line;
  const refusalOf = ({ outcome }: Finding) => {
    if (outcome?.kind !== 'refusal') return null;
    const { reason, place, awaits } = outcome;
    if (awaits) return `it waits for ${awaits}: ${toText(reason)}`;
    const line = place && lineOf(place.path, excerpts.get(place) as Excerpt);
    return toText(reason) + (place ? ` (${place.path}:${line})` : '');
  };
  return findings.map((finding) => {
    const fix = fixOf(finding);
    const excerpt = excerpts.get(finding) as Excerpt;
    return {
      rule: finding.rule,
      file: finding.path,
      line: lineOf(finding.path, excerpt),
      column: excerpt.start.column,
      message: toText(finding.message),
      fix: fix?.kind ?? null,
      refusal: refusalOf(finding),
      caution: fix?.caution ? toText(fix.caution) : null,
      hazards: (fix?.hazards ?? []).map(({ id = DEFAULT_HAZARD, reason, place }) => {
        const line = place
          ? (diffs.get(place.path)?.lineBefore(place.line) ?? place.line)
          : lineOf(finding.path, excerpt);
        return { id, reason: toText(reason), file: place?.path ?? finding.path, line };
      }),
      excerpt,
      finding,
    };
  });
}
