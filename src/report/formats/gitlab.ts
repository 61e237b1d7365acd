/** GitLab's Code Quality report. */
import type { RunResult } from '#engine';
import { fingerprinter, problemsOf } from './problems.ts';
import type { ReportContext } from './report-context.ts';

export function formatGitlab(result: RunResult, { folderInRepository }: ReportContext): string {
  const fingerprintOf = fingerprinter(folderInRepository);
  const issues = problemsOf(result).map((problem) => ({
    description: problem.details,
    check_name: problem.rule,
    fingerprint: fingerprintOf(problem),
    severity: problem.end ? 'major' : 'critical',
    location: {
      path: folderInRepository + problem.file,
      lines: { begin: problem.line, end: problem.end?.line ?? problem.line },
    },
  }));
  return `${JSON.stringify(issues, null, 2)}\n`;
}
