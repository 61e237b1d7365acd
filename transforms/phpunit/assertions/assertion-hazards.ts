/**
 * Two assertions can pass for the same values and still behave differently: in a test with a custom
 * comparator, and in a test that checks PHPUnit's failure message.
 */

import { type Analysis, isTestCode, looksLikeTestCaseFile } from '#analysis';
import { ASSERT } from '#frameworks/phpunit/classes';
import { textMatches } from '#project';
import type { Node } from '#syntax';
import type { FileTypes } from '#types';
import { projectFilesOfHierarchy } from '../../../rules/phpunit/doubles/test-hierarchy.ts';

const REGISTERS_COMPARATOR = /registerComparator/;
/**
 * A test that checks PHPUnit's failure text, as in `expectExceptionMessage('Failed asserting…')`,
 * or that names a failure's class and then looks at a message.
 */
const CHECKS_FAILURE_MESSAGE =
  /Failed asserting|getComparisonFailure|(?:ExpectationFailedException|AssertionFailedError).*(?:expectException|get)Message/s;

/**
 * `registerComparator()` changes what `assertEquals()` takes to be equal, but not `assertSame()`.
 */
export function mayUseCustomComparator(
  analysis: Analysis,
  types: FileTypes,
  assertion: Node,
): boolean {
  return anyMatches(analysis, filesOfTest(types, assertion), REGISTERS_COMPARATOR);
}

/**
 * Whether a test may depend on the words of this assertion's failure. An assertion outside the
 * tests belongs to a library of assertions, so for that one every test file is searched.
 */
export function mayCheckFailureMessage(
  analysis: Analysis,
  types: FileTypes,
  assertion: Node,
): boolean {
  if (anyMatches(analysis, filesOfTest(types, assertion), CHECKS_FAILURE_MESSAGE)) return true;
  const isInTestCase = types.classAt(assertion)?.isSubtypeOf(ASSERT) === 'yes';
  if (isInTestCase || isTestCode(analysis, types.file, assertion)) return false;
  return analysis.shared('phpunit: a test reads a failure', () =>
    anyMatches(
      analysis,
      analysis.sources.pathsMatching(/\.php$/).filter(looksLikeTestCaseFile),
      CHECKS_FAILURE_MESSAGE,
    ),
  );
}

/** The assertion's file, and the project's files with its class's parents and traits. */
function filesOfTest(types: FileTypes, assertion: Node): string[] {
  const test = types.classAt(assertion);
  return [types.file.path, ...projectFilesOfHierarchy(test ? [test] : [])];
}

function anyMatches({ sources }: Analysis, paths: string[], pattern: RegExp): boolean {
  return paths.some((path) => textMatches(sources, path, pattern));
}
