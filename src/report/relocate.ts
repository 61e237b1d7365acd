import type { RunResult } from '#engine';

/** The result with paths that work from the current folder, for a person's terminal. `shown` converts a path of the project. */
export function relocated(result: RunResult, shown: (path: string) => string): RunResult {
  const moved = <Item extends { file: string }>(item: Item): Item => ({
    ...item,
    file: shown(item.file),
  });
  const { findings, changes, skipped, verification } = result;
  return {
    ...result,
    findings: findings.map((reported) => {
      const { outcome } = reported.finding;
      const place = outcome?.kind === 'refusal' ? outcome.place?.path : undefined;
      const refusal = place && reported.refusal?.replace(` (${place}:`, () => ` (${shown(place)}:`);
      return {
        ...moved(reported),
        refusal: refusal ?? reported.refusal,
        hazards: reported.hazards.map(moved),
      };
    }),
    changes: changes.map(moved),
    skipped: skipped.map((each) => ({ ...each, shownPath: shown(each.path) })),
    ...(verification && {
      verification: { ...verification, takenBack: verification.takenBack.map(moved) },
    }),
  };
}
