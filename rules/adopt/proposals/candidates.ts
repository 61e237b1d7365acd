/** The declarations for which an attribute may be proposed at all. */

import { type Analysis, isTestClass } from '#analysis';
import { type ClassInfo, type MethodInfo, overriddenBy } from '#symbols';
import { sameName } from '#syntax';
import { signatureOfMethod, type Type, TypeSystem, tagsOf } from '#types';
import type { ProjectCalls } from '../usage/project-calls.ts';

/** With one of these, the authors have said who may use it, or that nobody should. */
const DECIDING_TAGS = ['api', 'deprecated', 'sealed', 'inheritors'];

const NO_RESULT: Type['kind'][] = ['void', 'unknown'];

export function candidateClasses(analysis: Analysis, names: Iterable<string>): ClassInfo[] {
  return [...names]
    .flatMap((name) => analysis.symbols.findClass(name) ?? [])
    .filter(({ place }) => place.origin === 'project' && place.path !== null)
    .filter(({ kind, summary }) => kind !== 'trait' && !summary.isAnonymous && !summary.isAliased)
    .filter((info) => info.isComplete && !isDecided(info.summary) && !isTestClass(analysis, info));
}

export function hasLimit(info: ClassInfo, limits: string[]): boolean {
  return limits.some((limit) => info.attribute(limit));
}

/**
 * Public methods that are no part of a contract, in classes that nothing but tests extends. Any
 * attribute rules one out: it has a limit already, or a framework calls it.
 */
export function candidateMethods(analysis: Analysis, calls: ProjectCalls): MethodInfo[] {
  const isExtended = (info: ClassInfo) =>
    analysis.symbols.descendantsOf(info).some((below) => !isTestClass(analysis, below));
  return candidateClasses(analysis, calls.classNames)
    .filter((info) => !info.isInterface && !info.summary.isAbstract && !isExtended(info))
    .filter((info) => info.isSubtypeOf('Throwable') === 'no' && !info.attribute('Attribute'))
    .flatMap(publicMethodsOf)
    .filter(({ summary }) => summary.attributes.length === 0)
    .filter((method) => isConstructor(method) || !method.name.startsWith('__'))
    .filter((method) => !isDecided(method.summary) && overriddenBy(method).length === 0);
}

/** Those that are written in the class itself. */
export function publicMethodsOf(info: ClassInfo): MethodInfo[] {
  return info.summary.methods
    .filter(({ visibility }) => visibility === 'public')
    .flatMap(({ name }) => info.methods.own(name) ?? []);
}

/** As PHP or the docblock declares it. */
export function returnTypeOf({ symbols }: Analysis, method: MethodInfo): Type {
  return signatureOfMethod(new TypeSystem(symbols, [], true), method).returnType;
}

export function isConstructor({ name }: MethodInfo): boolean {
  return sameName(name, '__construct');
}

/** Reading an object from one more place harms nobody; making or changing one can. */
export function isWorthGuarding(
  analysis: Analysis,
  method: MethodInfo,
  calls: ProjectCalls,
): boolean {
  if (isConstructor(method)) return true;
  // A static method that writes is most often a hook for configuration.
  if (method.summary.isStatic || !calls.changesState(method)) return false;
  // One that returns something else than its own object is most often a getter with a cache.
  const returned = returnTypeOf(analysis, method);
  return returned.kind === 'object'
    ? method.owner.is(returned.name)
    : NO_RESULT.includes(returned.kind);
}

function isDecided(summary: { doc: string | null }): boolean {
  return tagsOf(summary).some(
    ({ name, prefix }) =>
      DECIDING_TAGS.includes(name) || (name === 'internal' && prefix === 'psalm'),
  );
}
