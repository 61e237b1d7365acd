/** The checks that all the rules for Blockstudio's JSON files need. */

import type { ProjectRuleContext } from '#analysis';
import type { JsonNode } from '#formats';
import { type Range, toBytes } from '#syntax';
import { fileNameOf } from '../project/files.ts';
import { type JsonDocument, nodeAt, stringAt } from '../project/json.ts';

export type ReportProblem = (at: Range, message: string) => void;

/** Reports each file that does not hold a JSON object, and calls `check` for the others. */
export function checkDocuments(
  report: ProjectRuleContext<undefined, unknown>['report'],
  documents: readonly JsonDocument[],
  check: (root: JsonNode, reportProblem: ReportProblem, document: JsonDocument) => void,
): void {
  for (const document of documents) {
    const { file, root } = document;
    const name = toBytes(fileNameOf(file.path));
    const reportProblem: ReportProblem = (at, message) =>
      report(file, openingOf(at), message, undefined);
    if (root.kind === 'invalid')
      reportProblem(root, `PHP cannot read ${name} as JSON: ${root.cause}.`);
    else if (root.kind !== 'object') reportProblem(root, `${name} must hold an object.`);
    else check(root, reportProblem, document);
  }
}

/** A finding about an object or an array marks its opening bracket, and not all its lines. */
function openingOf(at: Range): Range {
  const isContainer = 'members' in at || 'items' in at;
  return isContainer ? { start: at.start, end: at.start + 1 } : at;
}

export function requireString(
  root: JsonNode,
  key: string,
  subject: string,
  reportProblem: ReportProblem,
): void {
  if (stringAt(root, key)) return;
  const given = nodeAt(root, key);
  if (given)
    reportProblem(given, `The "${key}" of the ${subject} must be a string that is not empty.`);
  else reportProblem(root, `The ${subject} has no "${key}".`);
}

/**
 * The error identifiers that Blockstudio's PHPStan extension uses for a kind of file and for its
 * parts, such as `blockstudio.pageJson` and `blockstudio.pageJson.slug`.
 */
export function phpstanIdentifiers(file: string, ...parts: string[]): string[] {
  return [`blockstudio.${file}`, ...parts.map((part) => `blockstudio.${file}.${part}`)];
}
