/**
 * Finds calls of PHPUnit's assertions: `$this->assertSame()`, `self::assertSame()` and the function
 * `assertSame()`.
 */

import type { Handlers } from '#analysis';
import { PHPUNIT_NAMESPACE } from '#frameworks/phpunit/classes';
import { type Argument, argumentsInOrder, calledName, namespaceOf, sameName } from '#syntax';
import type { AnyCall, FileTypes } from '#types';
import { isPhpunitMethod } from './method-owner.ts';

/** A call of `assertSame()`, `assertEquals()`, `assertNotSame()` or `assertNotEquals()`. */
export interface Comparison {
  call: AnyCall;
  isNegated: boolean;
  expected: Argument;
  actual: Argument;
}

/** A comparison, and the name of the assertion that should replace it. */
export interface AssertionRewrite extends Comparison {
  replacement: string;
}

/** Handlers for each call whose lower-case name is wanted. They do not check whose method it is. */
export function onCallsNamed(
  isWanted: (name: string) => boolean,
  handle: (call: AnyCall, name: string) => void,
): Handlers {
  const visit = (call: AnyCall) => {
    const name = calledName(call);
    if (name !== undefined && isWanted(name)) handle(call, name);
  };
  return { call: visit, methodCall: visit, staticCall: visit };
}

/** Whether the call certainly runs PHPUnit's own method or function, and no override of it. */
export function isPhpunitCall(types: FileTypes, call: AnyCall): boolean {
  if (call.kind !== 'call') return isPhpunitMethod(types, call, calledName(call) ?? '');
  return (
    call.callee.kind === 'name' && sameName(namespaceOf(call.callee.resolved), PHPUNIT_NAMESPACE)
  );
}

/**
 * Handlers for each call with the name of this comparison or of its negation. They go by the name
 * alone, which is fast, so ask `isPhpunitCall` before reporting.
 */
export function onComparisons(
  suffix: 'same' | 'equals',
  handle: (comparison: Comparison) => void,
): Handlers {
  const [plain, negated] = [`assert${suffix}`, `assertnot${suffix}`];
  return onCallsNamed(
    (name) => name === plain || name === negated,
    (call, name) => {
      const [expected, actual] =
        argumentsInOrder(call.arguments, ['expected', 'actual', 'message']) ?? [];
      if (expected && actual) handle({ call, isNegated: name === negated, expected, actual });
    },
  );
}

export function nameNodeOf(call: AnyCall) {
  return call.kind === 'call' ? call.callee : call.name;
}

/** `assertTrue` for the suffix `True`, or `assertNotTrue` if negated. */
export function assertionName(suffix: string, isNegated: boolean): string {
  return `assert${isNegated ? 'Not' : ''}${suffix}`;
}
