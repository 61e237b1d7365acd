/** From where `#[NamespaceVisibility]` and `#[Package]` allow a call. */
import { type AttributeSummary, argumentOf, nameOfValue, type Symbols } from '#symbols';
import { isInNamespace, sameName } from '#syntax';

export interface NamespaceLimit {
  namespace: string;
  allowsSubNamespaces: boolean;
}

/** Nothing where an argument cannot be worked out. `own` is the namespace of the class. */
export function limitOf(
  attribute: AttributeSummary,
  own: string,
  symbols: Symbols,
): NamespaceLimit | undefined {
  const given = symbols.resolveValue(argumentOf(attribute, 0, 'namespace') ?? { kind: 'null' });
  const namespace = given.kind === 'null' ? own : nameOfValue(given)?.replace(/\\$/, '');
  const excludes = symbols.resolveValue(
    argumentOf(attribute, 1, 'excludeSubNamespaces') ?? { kind: 'bool', value: false },
  );
  if (namespace === undefined || excludes.kind !== 'bool') return undefined;
  return { namespace, allowsSubNamespaces: !excludes.value };
}

export function allows(
  { namespace, allowsSubNamespaces }: NamespaceLimit,
  caller: string,
): boolean {
  return allowsSubNamespaces ? isInNamespace(caller, namespace) : sameName(caller, namespace);
}

/** Whether it allows what `#[Package]` does in this namespace, and no more. */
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
