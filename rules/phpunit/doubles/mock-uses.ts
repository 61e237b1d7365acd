/**
 * Recognises code that needs a mock. A stub only returns values, as with
 * `->method('get')->willReturn(1)`. A mock also verifies calls, with `->expects()` or `->with()`.
 */

import { calledName, callsChainedOn, type MethodCall, type Node } from '#syntax';

const STUBBING = /^(?:will.*|seal)$/;
const FACTORY = /^(?:create\w*mock\w*|getmock\w*)$/;
/**
 * From PHPUnit 10, the generated class of a mock is named like `MockObject_Port_1f`, and that of a
 * stub like `TestStub_Port_1f`.
 */
const MOCK_SPECIFIC_TEXT = /\bMock(?:Object|_)|^expects$/;

/**
 * True for `expects()`, and for a `method()` that is followed by more than `will…()`. Also true if
 * the result of `method()` is kept, since `with()` could be called on it later.
 */
export function needsMock(call: MethodCall): boolean {
  const name = calledName(call);
  if (name !== 'method') return name === 'expects';
  const links = callsChainedOn(call);
  const isWholeStatement = (links.at(-1) ?? call).parent?.kind === 'expressionStatement';
  // Without an argument it is not PHPUnit's `method()`, but one like `$request->method()`.
  const isConfiguration = call.arguments.items.length > 0;
  return isConfiguration && !(isWholeStatement && links.every(isStubbing));
}

export function isStubbing(call: MethodCall): boolean {
  return STUBBING.test(calledName(call) ?? '');
}

/**
 * A string such as `'MockObject'` or `'expects'`, by which a test could tell a mock from a stub.
 */
export function isMockSpecificString(node: Node): boolean {
  return node.kind === 'string' && MOCK_SPECIFIC_TEXT.test(node.value);
}

/** Whether the expression creates a new mock, as `$this->createMock(…)` and `->getMock()` do. */
export function createsMock(value: Node): boolean {
  const isCall = value.kind === 'methodCall' || value.kind === 'staticCall';
  return isCall && FACTORY.test(calledName(value) ?? '');
}
