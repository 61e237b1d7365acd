/**
 * Two assertions can pass for the same values and still behave differently: in a test with a custom
 * comparator, and in a test that checks PHPUnit's failure message.
 */

import { type Analysis, isTestCode, looksLikeTestCaseFile } from '#analysis';
import type { Hazard } from '#editing';
import { hazard } from '#editing';
import { ASSERT } from '#frameworks/phpunit/classes';
import { ownFilesMatching, textMatches } from '#project';
import type { Node } from '#syntax';
import type { FileTypes } from '#types';
import { projectFilesOfHierarchy } from '../../../rules/phpunit/doubles/test-hierarchy.ts';

/** `Factory::getInstance()->register(…)`, as a bootstrap file does it, holds for every test. */
const REGISTERS_FOR_ALL_TESTS = /SebastianBergmann\\Comparator\b[\s\S]*->\s*register\s*\(/i;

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
export function comparatorHazard(
  analysis: Analysis,
  types: FileTypes,
  assertion: Node,
): Hazard | undefined {
  const { sources, shared } = analysis;
  const inTest = filesOfTest(types, assertion).find((path) =>
    textMatches(sources, path, REGISTERS_COMPARATOR),
  );
  const path =
    inTest ??
    shared('phpunit: comparator for all tests', () =>
      ownFilesMatching(sources, REGISTERS_FOR_ALL_TESTS),
    )[0];
  const file = path ? sources.text(path) : undefined;
  if (!file) return undefined;
  const start = Math.max(file.text.search(/register(?:Comparator|\s*\()/), 0);
  const reason = 'a registered comparator could take different values to be equal';
  return hazard('custom-comparator', reason, { file, node: { start, end: start } });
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
