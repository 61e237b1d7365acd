/** Who makes a call, and whether that is a test. */

import { type FileAnalysis, isTestClass, isTestCode, testSettingsOf } from '#analysis';
import type { ClassInfo } from '#symbols';
import type { Node } from '#syntax';

/** The classes as which a piece of code runs: for a trait's, each class that uses the trait. */
export function callersAt({ types, symbols }: FileAnalysis, node: Node): (ClassInfo | undefined)[] {
  const own = types.classAt(node);
  if (own?.kind !== 'trait') return [own];
  return symbols
    .descendantsOf(own)
    .filter((user) => user.kind !== 'trait' && user.allTraits.some((trait) => trait.is(own.name)));
}

/** A trait that only tests use is test code too. */
export function runsInTests(analysis: FileAnalysis, node: Node): boolean {
  if (isTestCode(analysis, analysis.file, node)) return true;
  const callers = analysis.types.classAt(node)?.kind === 'trait' ? callersAt(analysis, node) : [];
  return callers.length > 0 && callers.every((caller) => caller && isTestClass(analysis, caller));
}

export function isExempt(analysis: FileAnalysis, node: Node): boolean {
  return testSettingsOf(analysis).isExempt && runsInTests(analysis, node);
}
