/** Works with namespaced names, and resolves them as PHP does. */
import { foldCase } from './bytes.ts';
import type { SymbolKind } from './nodes.ts';

/**
 * The namespace and imports at some place in a file: all that is needed to resolve a name there.
 */
export interface NameScope {
  namespace: string;
  /** Full names by `importKey`. */
  imports: Record<string, string>;
}

/**
 * The key of an import, such as `class user` for `use App\User`. The prefix keeps PHP's three kinds
 * of import apart, and avoids keys that every JavaScript object has, such as `constructor`.
 */
export function importKey(kind: SymbolKind, localName: string): string {
  return `${kind} ${kind === 'const' ? localName : foldCase(localName)}`;
}

export function isRelativeClassName(name: string): boolean {
  return name === 'self' || name === 'static' || name === 'parent';
}

/** Resolves a name as PHP does. The result has no leading `\`. */
export function resolveName(text: string, kind: SymbolKind, scope: NameScope): string {
  const separator = text.indexOf('\\');
  if (separator === 0) return text.slice(1);
  if (separator < 0) {
    const folded = foldCase(text);
    if (kind === 'class' && isRelativeClassName(folded)) return folded;
    return scope.imports[importKey(kind, text)] ?? qualify(scope.namespace, text);
  }
  const first = text.slice(0, separator);
  if (foldCase(first) === 'namespace') return qualify(scope.namespace, text.slice(separator + 1));
  const imported = scope.imports[importKey('class', first)];
  return imported ? imported + text.slice(separator) : qualify(scope.namespace, text);
}

/**
 * The key of the import that a written name would use: that of `Models` for `Models\User`. A fully
 * qualified name uses none.
 */
export function importKeyOfName(text: string, kind: SymbolKind): string | undefined {
  const separator = text.indexOf('\\');
  if (separator === 0) return undefined;
  return separator < 0 ? importKey(kind, text) : importKey('class', text.slice(0, separator));
}

export function qualify(namespace: string, name: string): string {
  return namespace ? `${namespace}\\${name}` : name;
}

export function shortName(fullName: string): string {
  return fullName.slice(fullName.lastIndexOf('\\') + 1);
}

export function namespaceOf(fullName: string): string {
  return fullName.slice(0, Math.max(fullName.lastIndexOf('\\'), 0));
}

export function withoutLeadingSeparator(name: string): string {
  return name.startsWith('\\') ? name.slice(1) : name;
}

/**
 * Whether a namespace is another, or lies below it. `App\Billing` is not in `App\Bill`, and no
 * named namespace is in the global one.
 */
export function isInNamespace(inner: string, outer: string): boolean {
  return foldCase(`${inner}\\`).startsWith(foldCase(`${outer}\\`));
}
