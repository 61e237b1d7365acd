/** Corrects a result for the fixes that could not be saved. */
import {
  type Change,
  compareText,
  excerptOf,
  type ReportedFinding,
  type RunResult,
  type Skipped,
} from '#engine';
import { SourceText, toBytes } from '#syntax';
import type { MergeFailure } from './working-copy.ts';

/** An obstacle becomes a finding, and a failure an error. Each holds back its whole group. */
export function withoutUnsaved(
  result: RunResult,
  mergeFailures: ReadonlyMap<string, MergeFailure>,
  failures: readonly Skipped[],
): RunResult {
  const unsavedPaths = new Set([...mergeFailures.keys(), ...failures.map(({ path }) => path)]);
  const unsaved = new Map(
    result.changes
      .filter(({ group }) => group.some((path) => unsavedPaths.has(path)))
      .map((change) => [change.file, change]),
  );
  const findings = [
    ...[...mergeFailures].map(([path, failure]) =>
      findingFor(failure, unsaved.get(path) as Change),
    ),
    ...result.findings.map((finding) => ({
      ...finding,
      line: unsaved.get(finding.file)?.diff.lineBefore(finding.line) ?? finding.line,
    })),
  ];
  return {
    ...result,
    findings: findings.sort(
      (first, second) => compareText(first.file, second.file) || first.line - second.line,
    ),
    changes: result.changes.filter(({ file }) => !unsaved.has(file)),
    skipped: [
      ...result.skipped,
      ...failures.map((failure) => ({ ...failure, isUnwritten: true as const })),
    ],
  };
}

function findingFor({ line, reason }: MergeFailure, change: Change): ReportedFinding {
  const path = change.file;
  const rules = [...change.fixes.keys()];
  const rule = rules[0] as string;
  const source = new SourceText(path, change.diff.before);
  const start = source.skipBlanks(source.rangeOfLine(line).start);
  const excerpt = excerptOf(source, { start, end: start });
  const others = change.group.filter((other) => other !== path);
  const message =
    `This file needs a fix for ${rules.join(' and ')}, but is left alone` +
    `${others.length > 0 ? `, as is ${others.join(' and ')}` : ''}. ` +
    'Stage its unstaged edits or undo them, then commit again.';
  return {
    rule,
    file: path,
    line,
    column: excerpt.start.column,
    message,
    fix: null,
    refusal: reason,
    caution: null,
    hazards: [],
    excerpt,
    finding: { rule, path, start, end: start, message: toBytes(message), outcome: null },
  };
}
