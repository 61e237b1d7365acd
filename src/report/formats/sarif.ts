/** SARIF 2.1.0, with each finding's fix. */

import { previewFix, type ReportedFinding, type RunResult, rulesOf, unusedIgnore } from '#engine';
import type { RuleEntry } from '#pack';
import { VERSION } from '#project';
import { unindent } from '../reference/prose.ts';
import { fingerprinter, fromFinding, fromSkipped, type Problem } from './problems.ts';
import type { ReportContext } from './report-context.ts';
import { replacementsOf } from './sarif-replacements.ts';

const SCHEMA =
  'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';

export async function formatSarif(result: RunResult, context: ReportContext): Promise<string> {
  const { sessions, folderInRepository: folder } = context;
  const reportsUnused = sessions.some(({ selection }) => selection.knownNames);
  const entries = [
    ...rulesOf(sessions),
    ...(reportsUnused ? [{ rule: unusedIgnore, transform: undefined }] : []),
  ];
  const fingerprintOf = fingerprinter(folder);
  const results = [];
  for (const finding of result.findings) {
    const problem = fromFinding(finding);
    results.push({
      ruleId: finding.rule,
      ruleIndex: entries.findIndex(({ rule }) => rule.id === finding.rule),
      ...noteOf(problem, folder),
      partialFingerprints: { 'phplx/v1': fingerprintOf(problem) },
      fixes: await fixesOf(finding, context),
    });
  }
  const notifications = result.skipped.map((file) => noteOf(fromSkipped(file), folder));
  const run = {
    tool: { driver: { name: 'phplx', version: VERSION, rules: entries.map(describeRule) } },
    invocations: [
      {
        executionSuccessful: notifications.length === 0,
        toolExecutionNotifications: notifications,
      },
    ],
    columnKind: 'unicodeCodePoints',
    newlineSequences: ['\r\n', '\n', '\r'],
    results,
  };
  return `${JSON.stringify({ $schema: SCHEMA, version: '2.1.0', runs: [run] }, null, 2)}\n`;
}

function describeRule({ rule, transform }: RuleEntry) {
  const parts = [rule.explanation, ...(transform ? [transform.explanation] : [])];
  const help = doubleBraces(parts.map(unindent).join('\n\n'));
  return {
    id: rule.id,
    shortDescription: { text: doubleBraces(rule.summary) },
    fullDescription: { text: doubleBraces(unindent(rule.explanation)) },
    help: { text: help, markdown: help },
  };
}

function noteOf({ file, line, column, end, details }: Problem, folder: string) {
  const region = {
    startLine: line,
    startColumn: column,
    endLine: end?.line,
    endColumn: end?.column,
  };
  return {
    level: 'error',
    message: messageOf(details),
    locations: [{ physicalLocation: { artifactLocation: locationOf(folder + file), region } }],
  };
}

async function fixesOf({ finding, fix, caution }: ReportedFinding, context: ReportContext) {
  const session = context.sessions.find(({ scope }) => scope.includes(finding.path));
  const diffs = fix && session ? await previewFix(session, finding) : [];
  if (diffs.length === 0) return undefined;
  const artifactChanges = diffs.map((diff) => ({
    artifactLocation: locationOf(context.folderInRepository + diff.path),
    replacements: replacementsOf(diff),
  }));
  const description = messageOf(fix === 'safe' ? 'Safe fix.' : `Unsafe fix: ${caution}.`);
  return [{ description, artifactChanges, properties: { safety: fix } }];
}

/** A viewer would read `[text](target)` as a link, and a single brace as part of a placeholder. */
function messageOf(text: string) {
  return { text: doubleBraces(text.replace(/\](?=\()/g, '\\]')) };
}

function doubleBraces(text: string): string {
  return text.replace(/[{}]/g, '$&$&');
}

function locationOf(path: string) {
  return { uri: path.split('/').map(encodeURIComponent).join('/'), uriBaseId: '%SRCROOT%' };
}
