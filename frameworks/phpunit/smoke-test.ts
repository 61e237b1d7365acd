/** A test that only has to finish needs some assertion all the same, or it counts as risky. */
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
const FORMALITY = /^(?:assert|tobe)(?:true|false|instanceof)$/;

/** Whether it is such an assertion: the test runs other code, and checks nothing else. */
export function isSmokeTestPlaceholder(assertion: CallNode): boolean {
  const test = enclosingFunction(assertion);
  const calls = test ? descendantsOf(test).filter(isCall) : [];
  const assertions = calls.filter(isAssertion);
  const links = new Set<Node>(assertions.flatMap(callsChainedOn));
  const runsCode = (call: CallNode) => !isAssertion(call) && !links.has(call) && !isBareValue(call);
  return assertions.every(isFormality) && calls.some(runsCode);
}

function nameOf(call: CallNode): string {
  return (call.kind !== 'new' && calledName(call)) || '';
}

function isAssertion(call: CallNode): boolean {
  return ASSERTION.test(nameOf(call));
}

/** `assertTrue(true)`, `expect(true)->toBeTrue()`, or a check of an object's class. */
function isFormality(assertion: CallNode): boolean {
  const names = (nameOf(assertion) === 'expect' ? callsChainedOn(assertion) : [assertion]).map(
    nameOf,
  );
  const value = argumentListOf(assertion)?.items[0]?.value;
  const isKeyword = value !== undefined && keywordValue(value) !== undefined;
  return names.every((name) => FORMALITY.test(name) && (isKeyword || name.endsWith('instanceof')));
}

/** A `new Cart()` that is only there to be asserted on. */
function isBareValue(call: CallNode): boolean {
  const isGivenNothing = call.kind === 'new' && !argumentListOf(call)?.items.length;
  return isGivenNothing && call.parent?.kind !== 'expressionStatement';
}
