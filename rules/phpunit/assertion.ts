/** Calls of PHPUnit's assertions, in any of their forms. */

import type { Handlers } from '#analysis';
import {
  type Argument,
  type ArgumentList,
  foldCase,
  namespaceOf,
  sameName,
  shortName,
} from '#syntax';
import type { AnyCall, FileTypes } from '#types';
import { FRAMEWORK, reachesPhpunit } from './framework.ts';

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

/** In lower case, and with no namespace. */
export function calledName(call: AnyCall): string | undefined {
  if (call.kind !== 'call')
    return call.name.kind === 'identifier' ? foldCase(call.name.text) : undefined;
  return call.callee.kind === 'name' ? foldCase(shortName(call.callee.resolved)) : undefined;
}

export function isPhpunitCall(types: FileTypes, call: AnyCall): boolean {
  if (call.kind !== 'call') return reachesPhpunit(types, call, calledName(call) ?? '');
  return call.callee.kind === 'name' && sameName(namespaceOf(call.callee.resolved), FRAMEWORK);
}

/** The arguments in the order of these parameters. Nothing if any is spread, or fits none. */
export function argumentsFor(
  { items }: ArgumentList,
  parameters: readonly string[],
): (Argument | undefined)[] | undefined {
  const ordered = parameters.map(
    (parameter, position) =>
      items.find(({ name }) => name?.text === parameter) ??
      (items[position]?.name ? undefined : items[position]),
  );
  return items.every((item) => !item.isSpread && ordered.includes(item)) ? ordered : undefined;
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
        argumentsFor(call.arguments, ['expected', 'actual', 'message']) ?? [];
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
