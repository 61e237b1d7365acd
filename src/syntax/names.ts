import { foldCase } from './bytes.ts';
import type { SymbolKind } from './nodes.ts';

/** What is needed to resolve a name at some place of a file. Plain data. */
export interface NameScope {
  namespace: string;
  /** Full names by `importKey`. */
  imports: Record<string, string>;
}

/** The kind keeps apart PHP's three tables of imports, and keys such as `constructor`. */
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

/** The key of the import that would decide what this name means, if any could. */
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

/** By whole parts: `App\Billing` is not in `App\Bill`, and the global namespace holds no other. */
export function isInNamespace(inner: string, outer: string): boolean {
  return foldCase(`${inner}\\`).startsWith(foldCase(`${outer}\\`));
}
