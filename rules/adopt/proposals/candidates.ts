/** The classes and methods for which an attribute may be proposed at all. */

import { type Analysis, isTestClass } from '#analysis';
import { type ClassInfo, type MethodInfo, overriddenBy } from '#symbols';
import { sameName } from '#syntax';
import { signatureOfMethod, type Type, TypeSystem, tagsOf } from '#types';
import type { ProjectCalls } from '../usage/project-calls.ts';

/** With one of these tags, the authors have already said who may use the declaration. */
const ACCESS_TAGS = ['api', 'deprecated', 'sealed', 'inheritors'];

const NO_RESULT: Type['kind'][] = ['void', 'unknown'];

/** The project's own named classes, outside the tests, whose ancestors are all known. */
export function candidateClasses(analysis: Analysis, names: Iterable<string>): ClassInfo[] {
  return [...names]
    .flatMap((name) => analysis.symbols.findClass(name) ?? [])
    .filter(({ place }) => place.origin === 'project' && place.path !== null)
    .filter(({ kind, summary }) => kind !== 'trait' && !summary.isAnonymous && !summary.isAliased)
    .filter(
      (info) => info.isComplete && !hasAccessTag(info.summary) && !isTestClass(analysis, info),
    );
}

export function hasAnyAttribute(info: ClassInfo, attributes: string[]): boolean {
  return attributes.some((attribute) => info.attribute(attribute));
}

/**
 * The public methods that override nothing, in classes that only tests extend. A method with any
 * attribute is left out: either it is restricted already, or a framework calls it.
 */
export function candidateMethods(analysis: Analysis, calls: ProjectCalls): MethodInfo[] {
  const isExtended = (info: ClassInfo) =>
    analysis.symbols.descendantsOf(info).some((descendant) => !isTestClass(analysis, descendant));
  return candidateClasses(analysis, calls.classNames)
    .filter((info) => !info.isInterface && !info.summary.isAbstract && !isExtended(info))
    .filter((info) => info.isSubtypeOf('Throwable') === 'no' && !info.attribute('Attribute'))
    .flatMap(publicMethodsOf)
    .filter(({ summary }) => summary.attributes.length === 0)
    .filter((method) => isConstructor(method) || !method.name.startsWith('__'))
    .filter((method) => !hasAccessTag(method.summary) && overriddenBy(method).length === 0);
}

/** The public methods that the class declares itself, without inherited ones. */
export function publicMethodsOf(info: ClassInfo): MethodInfo[] {
  return info.summary.methods
    .filter(({ visibility }) => visibility === 'public')
    .flatMap(({ name }) => info.methods.own(name) ?? []);
}

/** The declared return type, native or from PHPDoc. */
export function returnTypeOf({ symbols }: Analysis, method: MethodInfo): Type {
  return signatureOfMethod(new TypeSystem(symbols, [], true), method).returnType;
}

export function isConstructor({ name }: MethodInfo): boolean {
  return sameName(name, '__construct');
}

/**
 * Whether the method creates or changes an object. One more caller of a getter does no harm, so
 * getters get no proposal.
 */
export function isWorthRestricting(
  analysis: Analysis,
  method: MethodInfo,
  calls: ProjectCalls,
): boolean {
  if (isConstructor(method)) return true;
  // A static method that writes is usually a configuration setter, meant for anyone to call.
  if (method.summary.isStatic || !calls.changesState(method)) return false;
  // A method that writes, but returns something other than its own object, is usually a getter with
  // a cache.
  const returned = returnTypeOf(analysis, method);
  return returned.kind === 'object'
    ? method.owner.is(returned.name)
    : NO_RESULT.includes(returned.kind);
}

function hasAccessTag(summary: { doc: string | null }): boolean {
  return tagsOf(summary).some(
    ({ name, prefix }) => ACCESS_TAGS.includes(name) || (name === 'internal' && prefix === 'psalm'),
  );
}
