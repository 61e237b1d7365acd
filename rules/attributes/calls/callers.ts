/** Which class makes a call, and whether the call is in test code. */

import { type FileAnalysis, isTestClass, isTestCode, testSettingsOf } from '#analysis';
import type { ClassInfo } from '#symbols';
import type { Node } from '#syntax';

/**
 * The classes that this code runs in. Usually that is the enclosing class, or `undefined` outside
 * any class. For code in a trait, it is every class that uses the trait.
 */
export function callingClassesAt(
  { types, symbols }: FileAnalysis,
  node: Node,
): (ClassInfo | undefined)[] {
  const enclosingClass = types.classAt(node);
  if (enclosingClass?.kind !== 'trait') return [enclosingClass];
  return symbols
    .descendantsOf(enclosingClass)
    .filter(
      (descendant) =>
        descendant.kind !== 'trait' &&
        descendant.allTraits.some((trait) => trait.is(enclosingClass.name)),
    );
}

/** Whether this is test code, or is in a trait that only tests use. */
export function runsInTests(analysis: FileAnalysis, node: Node): boolean {
  if (isTestCode(analysis, analysis.file, node)) return true;
  const callers =
    analysis.types.classAt(node)?.kind === 'trait' ? callingClassesAt(analysis, node) : [];
  return callers.length > 0 && callers.every((caller) => caller && isTestClass(analysis, caller));
}

/** Whether this is test code, and `tests.exempt` in phplx.json lets tests ignore the attributes. */
export function isExempt(analysis: FileAnalysis, node: Node): boolean {
  return testSettingsOf(analysis).isExempt && runsInTests(analysis, node);
}
