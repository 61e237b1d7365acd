/** Recognises the code that needs a mock, where a stub would not do. */
import type { MethodCall, Node } from '../../syntax/nodes.ts';
import { calledName } from './assertion.ts';
import { chainOn } from './call-chain.ts';

const STUBBING = /^(?:will.*|seal)$/;
const FACTORY = /^(?:create\w*mock\w*|getmock\w*)$/;
const GENERATED_CLASS = /\bMock(?:Object)?_/;

/** `expects()`, or a `method()` that is given more than an answer, such as `with()`, or may be later. */
export function needsMock(call: MethodCall): boolean {
  const name = calledName(call);
  if (name !== 'method') return name === 'expects';
  const links = chainOn(call);
  const isFinished = (links.at(-1) ?? call).parent?.kind === 'expressionStatement';
  // Without an argument it is some class's own method, such as a request's.
  const isConfiguration = call.arguments.items.length > 0;
  return isConfiguration && !(isFinished && links.every(isStubbing));
}

export function isStubbing(call: MethodCall): boolean {
  return STUBBING.test(calledName(call) ?? '');
}

/** PHPUnit names a mock's class `MockObject_Port_1f`, and from version 10 a stub's `TestStub_Port_1f`. */
export function namesMockClass(node: Node): boolean {
  return node.kind === 'string' && GENERATED_CLASS.test(node.value);
}

/** Whether the expression makes a new mock, and so is no double from anywhere else. */
export function makesMock(value: Node): boolean {
  const isCall = value.kind === 'methodCall' || value.kind === 'staticCall';
  return isCall && FACTORY.test(calledName(value) ?? '');
}
