/**
 * A smoke test only checks that some code runs without an exception. PHPUnit calls a test without
 * assertions risky, so such tests end in a placeholder:
 *
 *     $kernel->boot();
 *     $this->assertTrue(true);
 */

import {
  calledName,
  callsChainedOn,
  descendantsOf,
  enclosingFunction,
  keywordValue,
  type Node,
} from '#syntax';
import { argumentListOf, type CallNode, isCall } from '#types';

const ASSERTION = /^(?:assert|expect$)/;
const TRIVIAL_ASSERTION = /^(?:assert|tobe)(?:true|false|instanceof)$/;

/** The sample that the skeletons of Laravel and Pest come with, which only shows that tests run. */
const SAMPLE_TEST = /(?:^|\/)ExampleTest\.php$/;

/** Whether the test around this assertion has only trivial assertions, and runs other code or is a sample. */
export function isSmokeTestPlaceholder(assertion: CallNode, path: string): boolean {
  const test = enclosingFunction(assertion);
  const calls = test ? descendantsOf(test).filter(isCall) : [];
  const assertions = calls.filter(isAssertion);
  const links = new Set<Node>(assertions.flatMap(callsChainedOn));
  const runsCode = (call: CallNode) =>
    !isAssertion(call) && !links.has(call) && !isPlainNewValue(call);
  return assertions.every(isTrivial) && (calls.some(runsCode) || SAMPLE_TEST.test(path));
}

function nameOf(call: CallNode): string {
  return (call.kind !== 'new' && calledName(call)) || '';
}

function isAssertion(call: CallNode): boolean {
  return ASSERTION.test(nameOf(call));
}

/** `assertTrue(true)`, `expect(true)->toBeTrue()`, or a check of an object's class. */
function isTrivial(assertion: CallNode): boolean {
  const names = (nameOf(assertion) === 'expect' ? callsChainedOn(assertion) : [assertion]).map(
    nameOf,
  );
  const value = argumentListOf(assertion)?.items[0]?.value;
  const isKeyword = value !== undefined && keywordValue(value) !== undefined;
  return names.every(
    (name) => TRIVIAL_ASSERTION.test(name) && (isKeyword || name.endsWith('instanceof')),
  );
}

/**
 * A `new Cart()` without arguments that is used as a value. It does not count as code under test.
 */
function isPlainNewValue(call: CallNode): boolean {
  const isGivenNothing = call.kind === 'new' && !argumentListOf(call)?.items.length;
  return isGivenNothing && call.parent?.kind !== 'expressionStatement';
}
