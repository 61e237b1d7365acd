/** Whether code outside a namespace can get at what is inside. */

import type { Analysis } from '#analysis';
import type { ClassInfo } from '#symbols';
import { foldCase, isInNamespace, namespaceOf } from '#syntax';
import { somePart } from '#types';
import { callsFromOtherClasses, type ProjectCalls } from '../usage/project-calls.ts';
import { publicMethodsOf, returnTypeOf } from './candidates.ts';

/**
 * A test of whether outside code calls into a namespace. If nothing does, as with a namespace of
 * controllers, restricting its classes would keep nobody out.
 */
export function namespacesCalledFromOutside(
  { symbols }: Analysis,
  calls: ProjectCalls,
): (namespace: string) => boolean {
  const entered = new Set<string>();
  for (const info of [...calls.classNames].flatMap((name) => symbols.findClass(name) ?? [])) {
    const sites = callsFromOtherClasses(calls.resolvedCallsOn(info), info);
    for (const from of new Set(sites.map(({ caller }) => caller.namespace))) {
      for (let to = info.namespace; to !== '' && !isInNamespace(from, to); to = namespaceOf(to))
        entered.add(foldCase(to));
    }
  }
  return (namespace) => entered.has(foldCase(namespace));
}

/**
 * Whether a public method of one of `users` returns this class, so that any code can get an
 * instance.
 */
export function isReturnedByAny(analysis: Analysis, info: ClassInfo, users: string[]): boolean {
  return users
    .flatMap((name) => analysis.symbols.findClass(name) ?? [])
    .flatMap(publicMethodsOf)
    .map((method) => returnTypeOf(analysis, method))
    .some((type) => somePart(type, (part) => part.kind === 'object' && info.is(part.name)));
}
