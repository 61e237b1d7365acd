/** Findings as an editor shows them. */

import { type Diagnostic, DiagnosticSeverity } from 'vscode-languageserver';
import type { ReportedFinding, Session } from '#engine';
import { reportFindings } from '#engine';
import { unindent } from '#report';
import { HAZARDS } from '#safety';
import { SourceText, toText } from '#syntax';
import { rangeOf } from './text.ts';

/** The findings of one open file, as of the last check. */
export interface CheckedFile {
  session: Session;
  path: string;
  source: SourceText;
  problems: { reported: ReportedFinding; diagnostic: Diagnostic }[];
  /** Why the file, or a rule in it, could not be checked. */
  errors: Diagnostic[];
}

export function checkFiles(session: Session, paths: readonly string[]): CheckedFile[] {
  const { findings, skipped } = session.check();
  return paths.filter(session.scope.includes).map((path) => {
    const source = session.workspace.sources.text(path) ?? new SourceText(path, '');
    const own = reportFindings(
      session.workspace,
      findings.filter((each) => each.path === path),
      [],
    );
    const problems = own.map((reported) => ({
      reported,
      diagnostic: diagnosticOf(source, reported),
    }));
    const errors = skipped
      .filter((each) => each.path === path)
      .map(({ reason, lineOfSyntaxError }) => errorAt(toText(reason), lineOfSyntaxError));
    return { session, path, source, problems, errors };
  });
}

function diagnosticOf(source: SourceText, reported: ReportedFinding): Diagnostic {
  const { rule, message, refusal, finding } = reported;
  const text = refusal ? `${message} No fix: ${refusal}.` : message;
  return {
    range: rangeOf(source, finding),
    severity: DiagnosticSeverity.Warning,
    source: 'phplx',
    code: rule,
    message: text,
  };
}

export function errorAt(message: string, lineFromOne = 1): Diagnostic {
  const line = lineFromOne - 1;
  return {
    range: { start: { line, character: 0 }, end: { line: line + 1, character: 0 } },
    severity: DiagnosticSeverity.Error,
    source: 'phplx',
    message,
  };
}

/** Markdown that says why a rule exists, and what its fix does. */
export function explanationOf(
  { selection }: Session,
  { rule: id, hazards }: ReportedFinding,
): string {
  const entry = selection.rules.find(({ rule }) => rule.id === id);
  const parts = [entry?.rule.explanation, entry?.transform?.explanation].flatMap((text) =>
    text ? unindent(text) : [],
  );
  return [
    `**${id}**`,
    ...parts,
    ...hazards.map((hazard) => `\`${hazard.id}\`: ${HAZARDS[hazard.id] ?? ''}`),
  ].join('\n\n');
}
