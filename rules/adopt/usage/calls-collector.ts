/** Collects the calls that one file makes, for the rules that propose an attribute from usage. */

import { type Collector, type FileAnalysis, isTestCode, isTestPlace } from '#analysis';
import { type User, usesIn } from '#graph';
import { foldCase, isInNamespace, namespaceOf } from '#syntax';

/** A method, a function or a file's top-level code. Its `uses` are only method calls and `new`. */
export interface Caller extends User {
  isTest: boolean;
  /** Whether it is a method that writes to a property of its own class. */
  changesState: boolean;
}

export interface FileCalls {
  callers: Caller[];
  /** The names, in lower case, that non-test code uses from outside their own namespace. */
  externalNames: string[];
}

export const callsCollector: Collector<FileCalls> = {
  id: 'adopt/calls',
  collect: (analysis) => ({
    callers: usesIn(analysis.types).map((user) => callerOf(analysis, user)),
    externalNames: externalNamesIn(analysis),
  }),
};

function callerOf(analysis: FileAnalysis, user: User): Caller {
  const { kind, class: className, name, namespace, line, uses } = user;
  const place = { path: analysis.file.path, namespace, className: className ?? undefined };
  return {
    kind,
    class: className,
    name,
    namespace,
    line,
    uses: uses.filter((use) => use.kind === 'method' && use.form !== 'clone'),
    isTest: isTestPlace(analysis, place),
    changesState:
      kind === 'method' && uses.some((use) => use.form === 'write' && use.receiver === className),
  };
}

function externalNamesIn(analysis: FileAnalysis): string[] {
  const { file } = analysis;
  const external = new Set<string>();
  for (const node of file.nodesOf('name')) {
    const { resolved, parent, start } = node;
    if (external.has(resolved) || parent?.kind === 'useItem') continue;
    const isInOwnNamespace = isInNamespace(file.scopeAt(start).namespace, namespaceOf(resolved));
    if (!isInOwnNamespace && resolved.includes('\\') && !isTestCode(analysis, file, node))
      external.add(resolved);
  }
  return [...external].map(foldCase);
}
