import type { RunResult } from '#engine';
import { toText } from '#syntax';
import { waitingMigrationsOf } from '../migrations.ts';
import type { ReportContext } from './report-context.ts';

export function formatJson(result: RunResult, { folderInRepository }: ReportContext): string {
  const { findings, changes, skipped } = result;
  const waiting = waitingMigrationsOf(result);
  const withGitLines = folderInRepository === '';
  const report = {
    version: 1,
    findings: findings.map(({ rule, file, line, column, message, fix, refusal, hazards }) => {
      return {
        rule,
        file,
        line,
        column,
        message,
        fix,
        refusal,
        ...(hazards.length > 0 && { hazards }),
      };
    }),
    changes: changes.map(({ file, fixes, diff }) => ({
      file,
      rules: [...fixes.keys()],
      diff: toText(diff.patch(withGitLines)),
    })),
    skipped: skipped.map(({ path, reason }) => ({ file: path, reason: toText(reason) })),
    ...(waiting.length > 0 && { waiting }),
    ...(result.verification && { verification: result.verification }),
  };
  return `${JSON.stringify(report, null, 2)}\n`;
}
