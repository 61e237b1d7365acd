import { writeTogether } from '#editing';
import type { Change, RunResult } from './result.ts';

/** Writes a result's changes. One that cannot be written moves to `skipped`. */
export function saveChanges(root: string, result: RunResult): RunResult {
  const groups = new Map<Change['group'], Change[]>();
  for (const change of result.changes)
    groups.set(change.group, [...(groups.get(change.group) ?? []), change]);
  const failures = [...groups.values()].flatMap((changes) =>
    writeTogether(
      root,
      changes.map(({ diff }) => diff),
    ),
  );
  const failed = new Set(failures.map(({ path }) => path));
  return {
    ...result,
    changes: result.changes.filter(({ file }) => !failed.has(file)),
    skipped: [
      ...result.skipped,
      ...failures.map((failure) => ({ ...failure, isUnwritten: true as const })),
    ],
  };
}
