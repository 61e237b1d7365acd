/** Code that can tell two assertions apart, though they pass for the same values. */

import { type Analysis, isTestCode, looksLikeTestCaseFile } from '#analysis';
import { ASSERT } from '#frameworks/phpunit/classes';
import { textMatches } from '#project';
import type { Node } from '#syntax';
import type { FileTypes } from '#types';
import { pathsAbove } from '../../../rules/phpunit/doubles/test-hierarchy.ts';

const REGISTERS_COMPARATOR = /registerComparator/;
/** The words themselves, or the class of a failure and then a look at a message. */
const READS_FAILURE =
  /Failed asserting|getComparisonFailure|(?:ExpectationFailedException|AssertionFailedError).*(?:expectException|get)Message/s;

export function mayUseOwnComparator(
  analysis: Analysis,
  types: FileTypes,
  assertion: Node,
): boolean {
  return anyMatches(analysis, pathsAround(types, assertion), REGISTERS_COMPARATOR);
}

/** A library of assertions has tests that expect its failures word for word. */
export function mayHaveFailureRead(analysis: Analysis, types: FileTypes, assertion: Node): boolean {
  if (anyMatches(analysis, pathsAround(types, assertion), READS_FAILURE)) return true;
  const isInTestCase = types.classAt(assertion)?.isSubtypeOf(ASSERT) === 'yes';
  if (isInTestCase || isTestCode(analysis, types.file, assertion)) return false;
  return analysis.shared('phpunit: a test reads a failure', () =>
    anyMatches(
      analysis,
      analysis.sources.pathsMatching(/\.php$/).filter(looksLikeTestCaseFile),
      READS_FAILURE,
    ),
  );
}

function pathsAround(types: FileTypes, assertion: Node): string[] {
  const test = types.classAt(assertion);
  return [types.file.path, ...pathsAbove(test ? [test] : [])];
}

function anyMatches({ sources }: Analysis, paths: string[], pattern: RegExp): boolean {
  return paths.some((path) => textMatches(sources, path, pattern));
}
