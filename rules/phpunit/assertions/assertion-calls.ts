/** Calls of PHPUnit's assertions, in any of their forms. */

import type { Handlers } from '#analysis';
import { PHPUNIT_NAMESPACE } from '#frameworks/phpunit/classes';
import { type Argument, argumentsInOrder, calledName, namespaceOf, sameName } from '#syntax';
import type { AnyCall, FileTypes } from '#types';
import { isPhpunitMethod } from './method-owner.ts';

/** `assertSame`, `assertEquals` or the negation of one. */
export interface Comparison {
  call: AnyCall;
  isNegated: boolean;
  expected: Argument;
  actual: Argument;
}

/** A comparison, and the assertion that should take its place. */
export interface Rewrite extends Comparison {
  replacement: string;
}

/** Hands over each call of one of these names, folded, without asking whose method it is. */
export function callsNamed(
  isWanted: (name: string) => boolean,
  handle: (call: AnyCall, name: string) => void,
): Handlers {
  const visit = (call: AnyCall) => {
    const name = calledName(call);
    if (name !== undefined && isWanted(name)) handle(call, name);
  };
  return { call: visit, methodCall: visit, staticCall: visit };
}

export function isPhpunitCall(types: FileTypes, call: AnyCall): boolean {
  if (call.kind !== 'call') return isPhpunitMethod(types, call, calledName(call) ?? '');
  return (
    call.callee.kind === 'name' && sameName(namespaceOf(call.callee.resolved), PHPUNIT_NAMESPACE)
  );
}

/** Hands over the calls that are spelt as this comparison. Ask `isPhpunitCall` before reporting. */
export function comparisons(
  word: 'same' | 'equals',
  handle: (comparison: Comparison) => void,
): Handlers {
  const [plain, negated] = [`assert${word}`, `assertnot${word}`];
  return callsNamed(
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

/** `assertTrue`, or `assertNotTrue`. */
export function assertionName(word: string, isNegated: boolean): string {
  return `assert${isNegated ? 'Not' : ''}${word}`;
}
