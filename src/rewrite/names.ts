/** Writes a name of the template so that it means the same at the match. */

import type { Piece } from '#editing';
import { className } from '#editing';
import type { Name, Node, SymbolKind } from '#syntax';
import {
  baseOf,
  importKey,
  isRelativeClassName,
  keywordValue,
  namespaceOf,
  qualify,
  resolveName,
  sameName,
  shortName,
} from '#syntax';
import type { Site } from './bindings.ts';

export function nameAtMatch({ analysis, match, template }: Site, name: Name): Piece[] {
  const root = match.nodes[0] as Node;
  const old = root.kind === 'constantFetch' || root.kind === 'attribute' ? root.name : baseOf(root);
  // Code that wrote `Psr7\uri_for()` gets `Psr7\Utils::uriFor()`.
  const style = old?.kind === 'name' && old.text.indexOf('\\') > 0 ? 'prefix' : 'import';
  if (name.role === 'class')
    return (
      template.classFor?.(name) ?? [
        isRelativeClassName(name.resolved) ? name.text : className(name.resolved, style),
      ]
    );
  if (name.parent?.kind === 'constantFetch' && keywordValue(name.parent) !== undefined)
    return [shortName(name.text)];
  const { file, symbols } = analysis;
  const kind = name.role as SymbolKind;
  const isDeclared = (fullName: string) =>
    (kind === 'function' ? symbols.findFunction(fullName) : symbols.findConstant(fullName)) !==
    undefined;
  const fullName = name.fallback && !isDeclared(name.resolved) ? name.fallback : name.resolved;
  const scope = file.scopeAt(root.start);
  const short = shortName(fullName);
  const isSame = (other: string) =>
    kind === 'function' ? sameName(other, fullName) : other === fullName;

  // A project that writes `\is_null()` also wants `\strlen()`.
  if (old?.kind === 'name' && old.role !== 'class' && old.text.startsWith('\\'))
    return [`\\${fullName}`];
  if (isSame(resolveName(short, kind, scope))) return [short];
  const imported = file
    .nodesOf('useItem')
    .find(
      (item) =>
        item.symbolKind === kind &&
        isSame(item.fullName) &&
        isSame(resolveName(item.localName, kind, scope)),
    );
  if (imported) return [imported.localName];
  // PHP falls back on the global name, unless an import or the namespace's own declaration hides it.
  const isHidden =
    importKey(kind, short) in scope.imports || isDeclared(qualify(scope.namespace, short));
  if (short === fullName && !isHidden) return [short];
  const prefixed =
    old?.kind === 'name' && old.text.includes('\\')
      ? `${namespaceOf(old.text)}\\${short}`
      : undefined;
  return [prefixed && isSame(resolveName(prefixed, kind, scope)) ? prefixed : `\\${fullName}`];
}
