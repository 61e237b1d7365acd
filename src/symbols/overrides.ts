/** What a method overrides, by the rules with which PHP checks `#[\Override]`. */
import { type PhpVersion, sameName } from '#syntax';
import type { Answer } from './answer.ts';
import { hasBuiltinMethodSince } from './builtins.ts';
import type { ClassInfo } from './class-info.ts';
import type { MethodInfo } from './member.ts';

/**
 * The methods that this one overrides or implements, nearest first. Private methods do not count,
 * and a constructor counts only if it is abstract.
 */
export function overriddenBy(method: MethodInfo): MethodInfo[] {
  const { owner, name } = method;
  const inherited = owner.methods.inAncestors(name);
  const requiredByTraits = owner.methods.offeredByTraits.filter(
    (offered) => offered.summary.isAbstract && sameName(offered.name, name),
  );
  const counts =
    inherited[0] && isConstructorToPhp(inherited[0]) ? isAbstractConstructor : isVisible;
  return [...inherited.filter(counts), ...requiredByTraits];
}

/** After `__construct as init`, PHP still inherits `init` by the rules for a constructor. */
function isConstructorToPhp({ name, formerNames }: MethodInfo): boolean {
  return [name, ...formerNames].some((each) => sameName(each, '__construct'));
}

function isVisible(method: MethodInfo): boolean {
  return method.visibility !== 'private';
}

function isAbstractConstructor(method: MethodInfo): boolean {
  // A trait's abstract constructor may have been implemented by a parent that was not found, and a
  // concrete constructor does not count as overridden.
  return (
    method.summary.isAbstract && (method.writtenIn === method.owner || method.owner.isComplete)
  );
}

/**
 * Like `overriddenBy`, but without the built-in methods that some PHP from this version on lacks.
 */
export function overriddenOnEveryVersion(version: PhpVersion, method: MethodInfo): MethodInfo[] {
  return overriddenBy(method).filter(
    ({ owner, name }) =>
      owner.place.origin !== 'builtin' || hasBuiltinMethodSince(owner.name, name, version),
  );
}

/**
 * Whether PHP would accept `#[\Override]` on a method. In a trait the answer is "unknown", since it
 * depends on each class that uses the trait.
 */
export function acceptsOverrideAttribute(version: PhpVersion, method: MethodInfo): Answer {
  if (method.owner.kind === 'trait') return 'unknown';
  if (overriddenOnEveryVersion(version, method).length > 0) return 'yes';
  return hasCertainAncestors(method.owner) ? 'no' : 'unknown';
}

/**
 * Whether all the ancestors and traits of a class were found, and none is a fallback. Only then is
 * it certain that a member overrides nothing.
 */
export function hasCertainAncestors(info: ClassInfo): boolean {
  return info.isComplete && (info.fallback ?? info) === info;
}

/**
 * Whether the overridden method is that of `Stringable`, and the class has that interface only
 * because PHP adds it to any class with `__toString()`.
 */
export function isImplicitStringable(overridden: MethodInfo, owner: ClassInfo): boolean {
  const listsStringable = ({ summary }: ClassInfo) =>
    summary.interfaces.some((name) => sameName(name, 'Stringable'));
  return overridden.owner.is('Stringable') && ![owner, ...owner.ancestors].some(listsStringable);
}
