/** From where `@internal` and `@psalm-internal` allow a use. */

import { rootNamespaceOf } from '#analysis';
import { internalScopeOf } from '#frameworks/psalm/internal-tag';
import { isInNamespace, type Node, type PhpFile, parentOutsideChain, sameName } from '#syntax';
import { type Documented, tagsNamed } from '#types';

export interface InternalLimit {
  /** Namespaces, classes, or methods as `A::m`. */
  places: string[];
  /** The tag names them, so it is no mere `@internal`. */
  isExplicit: boolean;
}

/** A plain `@internal` means the first part of the namespace, and nothing in the global one. */
export function limitOf(summary: Documented, namespaces: string[]): InternalLimit | undefined {
  const tags = tagsNamed(summary, 'internal');
  if (tags.length === 0) return undefined;
  const named = tags.flatMap((tag) => internalScopeOf(tag)?.place ?? []);
  if (named.length > 0) return { places: named, isExplicit: true };
  const roots = new Set(namespaces.map(rootNamespaceOf));
  return roots.has('') ? undefined : { places: [...roots], isExplicit: false };
}

export function allowsUseAt({ places }: InternalLimit, file: PhpFile, node: Node): boolean {
  const surroundings = [file.scopeAt(node.start).namespace, ...declarationsAround(node)];
  return places.some((place) =>
    surroundings.some((name) => sameName(name, place) || isInNamespace(name, place)),
  );
}

function declarationsAround(node: Node): string[] {
  const names: string[] = [];
  for (let above = node.parent; above; above = parentOutsideChain(above)) {
    if (above.kind === 'class' || above.kind === 'function') names.push(above.fullName);
    if (above.kind === 'method' && above.parent?.kind === 'class')
      names.push(`${above.parent.fullName}::${above.name.text}`);
  }
  return names;
}
