import type { RunResult } from '#engine';

export const EXIT = { done: 0, workLeft: 1, error: 2 } as const;

export function exitCodeOf(
  { skipped, findings, changes, verification }: RunResult,
  isPreview: boolean,
): number {
  if (skipped.length > 0) return EXIT.error;
  if (verification?.takenBack.length) return EXIT.workLeft;
  return findings.length > 0 || (isPreview && changes.length > 0) ? EXIT.workLeft : EXIT.done;
}
