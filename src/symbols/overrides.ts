/** What a method overrides, by the rules with which PHP judges `#[\Override]`. */
import { type PhpVersion, sameName } from '#syntax';
import type { Answer } from './answer.ts';
import { hasBuiltinMethodSince } from './builtins.ts';
import type { ClassInfo } from './class-info.ts';
import type { MethodInfo } from './member.ts';

/** The methods that make PHP accept the attribute, nearest first. */
export function overriddenBy(method: MethodInfo): MethodInfo[] {
  const { owner, name } = method;
  const inherited = owner.ancestors.flatMap((ancestor) => ancestor.methods.own(name) ?? []);
  const demanded = owner.methods.offeredByTraits.filter(
    (offered) => offered.summary.isAbstract && sameName(offered.name, name),
  );
  const binds = inherited[0] && isConstructorToPhp(inherited[0]) ? bindsConstructors : isVisible;
  return [...inherited.filter(binds), ...demanded];
}

/** After `__construct as init`, PHP still inherits `init` by the rules for a constructor. */
function isConstructorToPhp({ name, formerNames }: MethodInfo): boolean {
  return [name, ...formerNames].some((each) => sameName(each, '__construct'));
}

function isVisible(method: MethodInfo): boolean {
  return method.visibility !== 'private';
}

function bindsConstructors(method: MethodInfo): boolean {
  // An unknown parent could have met a trait's demand with a constructor that binds nobody.
  return (
    method.summary.isAbstract && (method.writtenIn === method.owner || method.owner.isComplete)
  );
}

/** Those that exist on every PHP from this one on. */
export function overriddenOnEveryVersion(version: PhpVersion, method: MethodInfo): MethodInfo[] {
  return overriddenBy(method).filter(
    ({ owner, name }) =>
      owner.place.origin !== 'builtin' || hasBuiltinMethodSince(owner.name, name, version),
  );
}

/** In a trait it depends on each class that takes the method. */
export function acceptsOverrideAttribute(version: PhpVersion, method: MethodInfo): Answer {
  if (method.owner.kind === 'trait') return 'unknown';
  if (overriddenOnEveryVersion(version, method).length > 0) return 'yes';
  return hasCertainAncestors(method.owner) ? 'no' : 'unknown';
}

/** Whether a member that nothing above the class declares certainly overrides nothing. */
export function hasCertainAncestors(info: ClassInfo): boolean {
  return info.isComplete && (info.fallback ?? info) === info;
}

/** The `Stringable` that PHP adds to any class with a `__toString`. */
export function isImplicitStringable(overridden: MethodInfo, owner: ClassInfo): boolean {
  const namesIt = ({ summary }: ClassInfo) =>
    summary.interfaces.some((name) => sameName(name, 'Stringable'));
  return overridden.owner.is('Stringable') && ![owner, ...owner.ancestors].some(namesIt);
}
