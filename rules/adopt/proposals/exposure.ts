/** What crosses the border of a namespace. */

import type { Analysis } from '#analysis';
import type { ClassInfo } from '#symbols';
import { foldCase, isInNamespace, namespaceOf } from '#syntax';
import { somePart } from '#types';
import { fromOthers, type ProjectCalls } from '../usage/project-calls.ts';
import { publicMethodsOf, returnTypeOf } from './candidates.ts';

/** Whether other code calls into a namespace. A limit to one that nobody enters keeps nobody out. */
export function namespacesInUse(
  { symbols }: Analysis,
  calls: ProjectCalls,
): (namespace: string) => boolean {
  const entered = new Set<string>();
  for (const info of [...calls.classNames].flatMap((name) => symbols.findClass(name) ?? [])) {
    const sites = fromOthers(calls.certainOn(info), info);
    for (const from of new Set(sites.map(({ caller }) => caller.namespace))) {
      for (let to = info.namespace; to !== '' && !isInNamespace(from, to); to = namespaceOf(to))
        entered.add(foldCase(to));
    }
  }
  return (namespace) => entered.has(foldCase(namespace));
}

/** Whether a public method of one of its users returns it, so that anyone can come to hold one. */
export function isHandedOut(analysis: Analysis, info: ClassInfo, users: string[]): boolean {
  return users
    .flatMap((name) => analysis.symbols.findClass(name) ?? [])
    .flatMap(publicMethodsOf)
    .map((method) => returnTypeOf(analysis, method))
    .some((type) => somePart(type, (part) => part.kind === 'object' && info.is(part.name)));
}
