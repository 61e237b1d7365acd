/** Where `@internal` and `@psalm-internal` allow a symbol to be used. */

import { rootNamespaceOf } from '#analysis';
import { internalScopeOf } from '#frameworks/psalm/internal-tag';
import { isInNamespace, type Node, type PhpFile, parentOutsideChain, sameName } from '#syntax';
import { type Documented, tagsNamed } from '#types';

export interface InternalLimit {
  /** The namespaces, classes or methods (as `Cart::add`) that may use it. */
  scopes: string[];
  /** True if `@psalm-internal` names the scopes, and false for a plain `@internal`. */
  isExplicit: boolean;
}

/**
 * A plain `@internal` in `Acme\Shop\Cart` allows all of `Acme`. In the global namespace it
 * restricts nothing.
 */
export function limitOf(summary: Documented, namespaces: string[]): InternalLimit | undefined {
  const tags = tagsNamed(summary, 'internal');
  if (tags.length === 0) return undefined;
  const named = tags.flatMap((tag) => internalScopeOf(tag)?.name ?? []);
  if (named.length > 0) return { scopes: named, isExplicit: true };
  const roots = new Set(namespaces.map(rootNamespaceOf));
  return roots.has('') ? undefined : { scopes: [...roots], isExplicit: false };
}

export function allowsUseAt({ scopes }: InternalLimit, file: PhpFile, node: Node): boolean {
  const enclosingNames = [file.scopeAt(node.start).namespace, ...declarationsAround(node)];
  return scopes.some((scope) =>
    enclosingNames.some((name) => sameName(name, scope) || isInNamespace(name, scope)),
  );
}

/** The names of the classes, functions and methods that enclose the node. */
function declarationsAround(node: Node): string[] {
  const names: string[] = [];
  for (let ancestor = node.parent; ancestor; ancestor = parentOutsideChain(ancestor)) {
    if (ancestor.kind === 'class' || ancestor.kind === 'function') names.push(ancestor.fullName);
    if (ancestor.kind === 'method' && ancestor.parent?.kind === 'class')
      names.push(`${ancestor.parent.fullName}::${ancestor.name.text}`);
  }
  return names;
}
