/** What crosses the border of a namespace. */

import { Unreadable } from '../../project/sources.ts';
import type { ClassInfo } from '../../symbols/class-info.ts';
import { foldCase } from '../../syntax/bytes.ts';
import { isInNamespace, namespaceOf, shortName } from '../../syntax/names.ts';
import { somePart } from '../../types/model/traverse.ts';
import type { Analysis } from '../rule.ts';
import { isTestCode } from '../test-code.ts';
import { publicMethodsOf, returnTypeOf } from './candidates.ts';
import { fromOthers, type ProjectCalls } from './project-calls.ts';

/** Whether other code calls into a namespace. A limit to one that nobody enters keeps nobody out. */
export function namespacesInUse(
  { symbols }: Analysis,
  calls: ProjectCalls,
): (namespace: string) => boolean {
  const entered = new Set<string>();
  for (const info of [...calls.classNames].flatMap((name) => symbols.findClass(name) ?? [])) {
    const sites = fromOthers(calls.ofClass(info).certain, info);
    for (const from of new Set(sites.map(({ caller }) => caller.namespace))) {
      for (let to = info.namespace; to !== '' && !isInNamespace(from, to); to = namespaceOf(to))
        entered.add(foldCase(to));
    }
  }
  return (namespace) => entered.has(foldCase(namespace));
}

/** Whether code outside its namespace and the tests names it, as a type or in any other way. */
export function isNamedOutside(analysis: Analysis, info: ClassInfo): boolean {
  const { sources } = analysis;
  return sources.phpFilesMatching(new RegExp(shortName(info.name))).some((path) => {
    const file = sources.open(path);
    if (file instanceof Unreadable) return true;
    return file
      .nodesOf('name')
      .filter(({ resolved }) => info.is(resolved))
      .filter((name) => !isInNamespace(file.scopeAt(name.start).namespace, info.namespace))
      .some((name) => !isTestCode(analysis, file, name) && name.parent?.kind !== 'useItem');
  });
}

/** Whether a public method of one of its users returns it, so that anyone can come to hold one. */
export function isHandedOut(analysis: Analysis, info: ClassInfo, users: string[]): boolean {
  return users
    .flatMap((name) => analysis.symbols.findClass(name) ?? [])
    .flatMap(publicMethodsOf)
    .map((method) => returnTypeOf(analysis, method))
    .some((type) => somePart(type, (part) => part.kind === 'object' && info.is(part.name)));
}
