/** What the rules for Blockstudio's JSON files share. */

import type { ProjectRuleContext } from '#analysis';
import type { JsonNode } from '#formats';
import { type Range, toBytes } from '#syntax';
import { fileNameOf } from '../project/files.ts';
import { type Document, nodeAt, textAt } from '../project/json.ts';

export type Complain = (at: Range, message: string) => void;

/** Reports each file that holds no JSON object, and hands on the others. */
export function checkDocuments(
  report: ProjectRuleContext<undefined, unknown>['report'],
  documents: readonly Document[],
  check: (root: JsonNode, complain: Complain, document: Document) => void,
): void {
  for (const document of documents) {
    const { file, root } = document;
    const name = toBytes(fileNameOf(file.path));
    const complain: Complain = (at, message) => report(file, openingOf(at), message, undefined);
    if (root.kind === 'invalid') complain(root, `PHP cannot read ${name} as JSON: ${root.cause}.`);
    else if (root.kind !== 'object') complain(root, `${name} must hold an object.`);
    else check(root, complain, document);
  }
}

/** A finding about an object marks its bracket, not all its lines. */
function openingOf(at: Range): Range {
  const isContainer = 'members' in at || 'items' in at;
  return isContainer ? { start: at.start, end: at.start + 1 } : at;
}

export function requireText(
  root: JsonNode,
  key: string,
  subject: string,
  complain: Complain,
): void {
  if (textAt(root, key)) return;
  const given = nodeAt(root, key);
  if (given) complain(given, `The "${key}" of the ${subject} must be a string that is not empty.`);
  else complain(root, `The ${subject} has no "${key}".`);
}

/** The PHPStan extension's identifier for a file, and those for its parts. */
export function peerNames(file: string, ...parts: string[]): string[] {
  return [`blockstudio.${file}`, ...parts.map((part) => `blockstudio.${file}.${part}`)];
}
