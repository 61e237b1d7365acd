/** What the proposals need to know of one file. */

import { type Collector, type FileAnalysis, isTestCode, isTestPlace } from '#analysis';
import { type User, usesIn } from '#graph';
import { foldCase, isInNamespace, namespaceOf } from '#syntax';

/** Its uses are its calls of methods, and its `new`. */
export interface Caller extends User {
  isTest: boolean;
  /** It is a method that writes to a property of its class. */
  changesState: boolean;
}

export interface FileCalls {
  callers: Caller[];
  /** The folded names that code other than tests takes from outside its own namespace. */
  borrowedNames: string[];
}

export const callsCollector: Collector<FileCalls> = {
  id: 'adopt/calls',
  collect: (analysis) => ({
    callers: usesIn(analysis.types).map((user) => callerOf(analysis, user)),
    borrowedNames: borrowedNamesIn(analysis),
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

function borrowedNamesIn(analysis: FileAnalysis): string[] {
  const { file } = analysis;
  const borrowed = new Set<string>();
  for (const node of file.nodesOf('name')) {
    const { resolved, parent, start } = node;
    if (borrowed.has(resolved) || parent?.kind === 'useItem') continue;
    const isAtHome = isInNamespace(file.scopeAt(start).namespace, namespaceOf(resolved));
    if (!isAtHome && resolved.includes('\\') && !isTestCode(analysis, file, node))
      borrowed.add(resolved);
  }
  return [...borrowed].map(foldCase);
}
