/** The namespaces from which `#[NamespaceVisibility]` and `#[Package]` allow a call. */

import { type AttributeSummary, argumentOf, nameOfValue, type Symbols } from '#symbols';
import { isInNamespace, sameName } from '#syntax';

export interface NamespaceLimit {
  namespace: string;
  allowsSubNamespaces: boolean;
}

/**
 * Reads `#[NamespaceVisibility(namespace: 'App', excludeSubNamespaces: true)]`. Without arguments
 * it means the class's namespace and its sub-namespaces. Undefined if an argument cannot be
 * evaluated.
 */
export function limitOf(
  attribute: AttributeSummary,
  classNamespace: string,
  symbols: Symbols,
): NamespaceLimit | undefined {
  const namespaceArgument = symbols.resolveValue(
    argumentOf(attribute, 0, 'namespace') ?? { kind: 'null' },
  );
  const namespace =
    namespaceArgument.kind === 'null'
      ? classNamespace
      : nameOfValue(namespaceArgument)?.replace(/\\$/, '');
  const excludesSubNamespaces = symbols.resolveValue(
    argumentOf(attribute, 1, 'excludeSubNamespaces') ?? { kind: 'bool', value: false },
  );
  if (namespace === undefined || excludesSubNamespaces.kind !== 'bool') return undefined;
  return { namespace, allowsSubNamespaces: !excludesSubNamespaces.value };
}

export function allows(
  { namespace, allowsSubNamespaces }: NamespaceLimit,
  callerNamespace: string,
): boolean {
  return allowsSubNamespaces
    ? isInNamespace(callerNamespace, namespace)
    : sameName(callerNamespace, namespace);
}

/** Whether the limit is the same as `#[Package]` in this namespace: no sub-namespaces. */
export function isPackageLimit(limit: NamespaceLimit | undefined, namespace: string): boolean {
  return limit !== undefined && !limit.allowsSubNamespaces && sameName(limit.namespace, namespace);
}

export function describeNamespace(namespace: string): string {
  return namespace ? `the namespace ${namespace}` : 'the global namespace';
}

export function describeLimit({ namespace, allowsSubNamespaces }: NamespaceLimit): string {
  return (
    describeNamespace(namespace) + (allowsSubNamespaces && namespace ? ' and those below it' : '')
  );
}
