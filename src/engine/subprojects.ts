/** Runs one command on each subproject of a monorepo, and joins the results. */

import type { Project } from '#project';
import { ANY_FILE, OverlayStore, openSubproject, subprojectsToRun } from '#project';
import type { RunResult } from './result.ts';
import type { SessionOptions } from './run.ts';
import { openSession } from './run.ts';
import type { ActiveRule } from './selection.ts';
import type { Session, Silenced } from './session.ts';
import { compareText } from './session.ts';

export interface JoinedRun {
  sessions: Session[];
  result: RunResult;
}

export async function runOnSubprojects(
  whole: Project,
  options: SessionOptions,
  work: (session: Session) => RunResult | Promise<RunResult>,
): Promise<JoinedRun> {
  const sessions: Session[] = [];
  const results: RunResult[] = [];
  const base = whole.store.unrecorded;
  for (const subproject of subprojectsToRun(whole, options)) {
    // A later subproject sees the fixes of the earlier ones, as a later pass does.
    const fixed = new Map(
      results.flatMap(({ changes }) =>
        changes.map(({ file, diff }) => [file, diff.after] as const),
      ),
    );
    const project = openSubproject(
      whole,
      subproject,
      fixed.size > 0 ? new OverlayStore(base, fixed) : base,
    );
    const session = await openSession(project, { ...options, earlier: sessions.at(-1) });
    sessions.push(session);
    results.push(await work(session));
  }
  return { sessions, result: results.reduce(joinResults) };
}

export function joinResults(first: RunResult, second: RunResult): RunResult {
  const byFile = (one: { file: string }, other: { file: string }) =>
    compareText(one.file, other.file);
  const silenced = (key: keyof Silenced) =>
    (first.silenced?.[key] ?? 0) + (second.silenced?.[key] ?? 0);
  const verifications = [first, second].flatMap(({ verification }) => verification ?? []);
  return {
    findings: [...first.findings, ...second.findings].sort(byFile),
    changes: [...first.changes, ...second.changes].sort(byFile),
    skipped: [...first.skipped, ...second.skipped],
    notes: [...new Set([...first.notes, ...second.notes])],
    filesChecked: first.filesChecked + second.filesChecked,
    silenced: {
      ignored: silenced('ignored'),
      baselined: silenced('baselined'),
      outdated: silenced('outdated'),
    },
    waiting: [...(first.waiting ?? []), ...(second.waiting ?? [])],
    ...(verifications.length > 0 && {
      verification: {
        runs: verifications.reduce((sum, { runs }) => sum + runs, 0),
        takenBack: verifications.flatMap(({ takenBack }) => takenBack),
      },
    }),
  };
}

/** The rules that are on in any of the sessions, each once. */
export function rulesOf(sessions: readonly Session[]): ActiveRule[] {
  const all = sessions.flatMap(({ selection }) => selection.rules);
  return [...new Map(all.map((active) => [active.rule.id, active])).values()];
}

/** What the packs could do beyond this run, such as migrations. It is cached like any other result. */
export function offersOf(sessions: readonly Session[]): string[] {
  const offers = sessions.flatMap((session) => {
    const { workspace, selection, targets } = session;
    return workspace.memo.get('offers', () => {
      workspace.sources.dependencies.record(ANY_FILE);
      return selection.packs.flatMap((pack) => pack.offers?.(workspace.analysis, targets) ?? []);
    });
  });
  return [...new Set(offers)];
}
