/** Finds the findings that a PHPStan baseline already silences. */

import { posix } from 'node:path';
import { decodeText, itemsOf, nodeAt, parseNeon, stringOf } from '#formats';
import type { Project } from '#project';
import { phpStanPath, UsageError } from '#project';
import { SourceText, toBytes, toText } from '#syntax';
import type { Coverage } from '../coverage.ts';
import type { Finding } from '../finding.ts';

interface IgnoredErrors {
  path: string;
  identifier: string | undefined;
  /** The words of its message that name classes and members, for an entry without an identifier. */
  message: string;
  count: number;
}

/** `path` is relative to the root. An entry covers as many findings of its file as its count says. */
export function findingsInPhpStanBaseline(
  { workspace, selection }: Coverage,
  path: string,
  findings: readonly Finding[],
): Finding[] {
  const entries = readEntries(workspace.project, path);
  const identifiersOf = (id: string) =>
    selection.rules.find(({ rule }) => rule.id === id)?.rule.knownAs ?? [];
  const taken = new Set<Finding>();
  // The tools word a problem differently, but name the same classes and members. So findings that
  // share names with an entry go first, and a new finding in the same file stays visible.
  for (const entry of entries) {
    const candidates = findings
      .filter((finding) => finding.path === entry.path && !taken.has(finding))
      .map((finding) => ({ finding, shared: sharedNames(entry.message, finding.message) }))
      .filter(({ finding, shared }) => {
        const identifiers = identifiersOf(finding.rule);
        return entry.identifier
          ? identifiers.includes(entry.identifier)
          : identifiers.length > 0 && shared > 0;
      })
      .sort((first, second) => second.shared - first.shared);
    for (const { finding } of candidates.slice(0, entry.count)) taken.add(finding);
  }
  return findings.filter((finding) => taken.has(finding));
}

function readEntries({ store }: Project, path: string): IgnoredErrors[] {
  if (path.endsWith('.php'))
    throw new UsageError(
      `${path}: only a baseline in NEON can be read. Write one with "phpstan analyse --generate-baseline".`,
    );
  const bytes = store.read(path);
  if (bytes === undefined) throw new UsageError(`${path} does not exist.`);
  const root = parseNeon(new SourceText(path, toBytes(decodeText(bytes))));
  if (root.kind === 'invalid') throw new UsageError(`${toText(root.problem)}.`);
  const list = nodeAt(root, 'parameters', 'ignoreErrors');
  if (!list)
    throw new UsageError(
      `${path} has no parameters.ignoreErrors, so it is no baseline of PHPStan.`,
    );
  return itemsOf(list).flatMap((item) => {
    const written = nodeAt(item, 'path');
    const file = written && phpStanPath(written, posix.dirname(path));
    const count = nodeAt(item, 'count');
    // `message` is a regular expression, in which `\` escapes each sign.
    const message =
      stringOf(nodeAt(item, 'rawMessage')) ??
      stringOf(nodeAt(item, 'message'))?.replace(/\\(.)/g, '$1') ??
      '';
    if (!file) return [];
    return {
      path: file,
      identifier: stringOf(nodeAt(item, 'identifier')),
      message,
      count: count && 'value' in count ? Number(count.value) : Number.POSITIVE_INFINITY,
    };
  });
}

/** Counts the names such as `App\Cart::add` that both messages hold. */
function sharedNames(first: string, second: string): number {
  const namesIn = (message: string) =>
    new Set(message.match(/\w+(?:\\\w+)*::\$?\w+|\w+(?:\\\w+)+/g));
  const others = namesIn(second);
  return [...namesIn(first)].filter((name) => others.has(name)).length;
}
