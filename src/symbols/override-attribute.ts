/** PHP's own `#[\Override]` attribute. */

import type { Project } from '#project';
import { spansMajorVersions } from '#project';
import type { Method, Node, PhpFile } from '#syntax';
import { foldCase } from '#syntax';
import type { ClassInfo } from './class-info.ts';
import { cautionAboutFallback } from './fallbacks.ts';
import type { MethodInfo } from './member.ts';
import { overriddenOnEveryVersion } from './overrides.ts';
import type { Symbols } from './symbols.ts';

export const NATIVE_OVERRIDE = 'Override';
/** PHP 8.3, the first version that checks the attribute. */
export const NATIVE_OVERRIDE_SINCE = 803;

/**
 * Why it is unsafe to add `#[\Override]` to this method, or undefined if it is safe.
 *
 * A parent that is declared inside `if (!class_exists(Base::class)) { … }` can be another class at
 * run time. If that one lacks the method, the attribute is a fatal error.
 */
export function cautionForOverride(
  node: Method,
  { file, symbols, phpVersion }: { file: PhpFile; symbols: Symbols; phpVersion: number },
): string | undefined {
  const method = symbols.methodOf(node, file);
  const overridden = overriddenOnEveryVersion(phpVersion, method);
  const isLackedByPolyfill = ({ owner, name }: MethodInfo) => {
    const polyfill = symbols.polyfillOf(owner);
    return polyfill !== undefined && !polyfill.methods.find(name);
  };
  if (overridden.length > 0 && overridden.every(isLackedByPolyfill))
    return `without its extension, ${overridden[0]?.owner} comes from a polyfill, which lacks the method`;
  if (!method.owner.fallback) return undefined;
  // The loop also visits what is added to the set, and so climbs through every unconditional
  // supertype.
  const certainTypes = new Set([method.owner]);
  let conditionalType: ClassInfo | undefined;
  for (const { parent, interfaces, traits } of certainTypes) {
    for (const supertype of [parent ?? [], interfaces, traits].flat()) {
      const mayBeReplaced =
        supertype.summary.isFallback && !isDeclaredInSameBlock(supertype, node.parent as Node);
      if (mayBeReplaced) conditionalType ??= supertype;
      else certainTypes.add(supertype);
    }
  }
  const isCertain = ({ owner, writtenIn }: MethodInfo) =>
    certainTypes.has(owner) && certainTypes.has(writtenIn);
  if (!conditionalType || overridden.some(isCertain)) return undefined;
  return `${cautionAboutFallback(conditionalType)}, and lack the method`;
}

/** Two classes in the same `if` block are both declared, or neither is. */
function isDeclaredInSameBlock(info: ClassInfo, { parent }: Node): boolean {
  return (
    parent?.kind === 'block' &&
    parent.statements.some((other) => other.kind === 'class' && info.is(other.fullName))
  );
}

/**
 * Why the overridden method may be missing in another version that `composer.json` allows. Within one
 * major version a method stays, so only a library whose constraint spans several is in doubt.
 */
export function cautionForVersionRange(
  node: Method,
  {
    file,
    symbols,
    phpVersion,
    project,
  }: { file: PhpFile; symbols: Symbols; phpVersion: number; project: Project },
): string | undefined {
  const method = symbols.methodOf(node, file);
  const rangeOf = ({ place }: ClassInfo) => {
    const name =
      place.origin === 'vendor' ? project.installedPackageOf(place.path ?? '')?.name : undefined;
    const composer = name
      ? project.packagesOf(file.path).find((each) => each.constraintOf(name))
      : undefined;
    const constraint =
      name && composer && !composer.isApplication ? composer.constraintOf(name) : undefined;
    return constraint && spansMajorVersions(constraint) ? `${name} ${constraint}` : undefined;
  };
  // The classes in between must keep their parents too.
  const ranges = overriddenOnEveryVersion(phpVersion, method).map(({ owner, writtenIn }) => {
    const between = method.owner.ancestors.filter((each) => each.lineage.has(foldCase(owner.name)));
    const isDirect = method.owner.interfaces.includes(owner);
    return [writtenIn, ...(isDirect ? [owner] : between)].map(rangeOf).find(Boolean);
  });
  return ranges.length > 0 && ranges.every(Boolean)
    ? `composer.json allows ${ranges[0]}, and only the installed version is known to have ${method.name}()`
    : undefined;
}
