/** Recognises the code that needs a mock, where a stub would not do. */
import { calledName, callsChainedOn, type MethodCall, type Node } from '#syntax';

const STUBBING = /^(?:will.*|seal)$/;
const FACTORY = /^(?:create\w*mock\w*|getmock\w*)$/;
/** From PHPUnit 10 only a mock's class is named `MockObject_Port_1f`; a stub's is `TestStub_Port_1f`. */
const WORD_OF_MOCKS = /\bMock(?:Object|_)|^expects$/;

/** `expects()`, or a `method()` that is given more than an answer, such as `with()`, or may be later. */
export function needsMock(call: MethodCall): boolean {
  const name = calledName(call);
  if (name !== 'method') return name === 'expects';
  const links = callsChainedOn(call);
  const isFinished = (links.at(-1) ?? call).parent?.kind === 'expressionStatement';
  // Without an argument it is some class's own method, such as a request's.
  const isConfiguration = call.arguments.items.length > 0;
  return isConfiguration && !(isFinished && links.every(isStubbing));
}

export function isStubbing(call: MethodCall): boolean {
  return STUBBING.test(calledName(call) ?? '');
}

/** A string with a mock's class, its interface or `expects`, none of which a stub need have. */
export function spellsMock(node: Node): boolean {
  return node.kind === 'string' && WORD_OF_MOCKS.test(node.value);
}

/** Whether the expression makes a new mock, and so is no double from anywhere else. */
export function makesMock(value: Node): boolean {
  const isCall = value.kind === 'methodCall' || value.kind === 'staticCall';
  return isCall && FACTORY.test(calledName(value) ?? '');
}
