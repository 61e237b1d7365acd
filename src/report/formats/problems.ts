/** What the formats of CI services have in common. */
import { createHash } from 'node:crypto';
import { problemKey, type ReportedFinding, type RunResult, type Skipped } from '#engine';
import { type Position, toText } from '#syntax';
import { adviceOn } from '../text.ts';

/** Stands in for a rule where a file could not be checked. */
const SKIPPED = 'phplx/skipped-file';

export interface Problem extends Position {
  rule: string;
  file: string;
  message: string;
  /** The message, with what there is to say about its fix. */
  details: string;
  /** Absent for a file that could not be checked. */
  end?: Position;
}

/** A file that could not be checked is among them, or a broken build would show no cause. */
export function problemsOf({ findings, skipped }: RunResult): Problem[] {
  return [...findings.map(fromFinding), ...skipped.map(fromSkipped)];
}

export function fromFinding(reported: ReportedFinding): Problem {
  const { rule, file, line, column, message, excerpt } = reported;
  const advice = adviceOn(reported);
  const details = advice ? `${message} ${advice}` : message;
  return { rule, file, line, column, message, details, end: excerpt.end };
}

export function fromSkipped({ path, reason, lineOfSyntaxError: line = 1 }: Skipped): Problem {
  const message = `This file was left alone: ${toText(reason)}`;
  return { rule: SKIPPED, file: path, line, column: 1, message, details: message };
}

export function byFile(problems: readonly Problem[]): [string, Problem[]][] {
  const files = new Map<string, Problem[]>();
  for (const problem of problems) {
    if (!files.get(problem.file)?.push(problem)) files.set(problem.file, [problem]);
  }
  return [...files];
}

/** Gives each problem of a report an id of its own that stays when lines move. */
export function fingerprinter(folder: string): (problem: Problem) => string {
  const counts = new Map<string, number>();
  return ({ file, rule, message }) => {
    const key = `${folder}${file}\0${problemKey(rule, message)}`;
    const count = (counts.get(key) ?? 0) + 1;
    counts.set(key, count);
    return createHash('sha256').update(`${key}\0${count}`).digest('hex').slice(0, 32);
  };
}
