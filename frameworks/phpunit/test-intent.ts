/** Where an assertion with a known outcome is still there for a reason. */

import {
  calledName,
  callsChainedOn,
  descendantsOf,
  type Expression,
  enclosing,
  enclosingFunction,
  isWritten,
  keywordValue,
  type MethodCall,
  mentionsOfVariable,
  type Node,
  parameterOfVariable,
  sameName,
  valueAssignedTo,
} from '#syntax';
import type { FileTypes, Type } from '#types';

const EXPECTS_FAILURE = /^(?:throws(?:if|unless)?|fails|tothrow)$/;
const MAX_ASSIGNMENT_DEPTH = 5;

/**
 * Whether the test itself settles the value's type. If the code under test does, as with a return
 * type, the assertion still catches a change to that code.
 */
export function isTypeFixedByTest(value: Expression, depth = 0): boolean {
  switch (value.kind) {
    case 'string':
    case 'interpolation':
    case 'int':
    case 'float':
    case 'array':
    case 'new':
    case 'closure':
    case 'arrowFunction':
    case 'cast':
      return true;
    case 'constantFetch':
      return keywordValue(value) !== undefined;
    case 'unary':
      return isTypeFixedByTest(value.operand, depth);
    case 'variable': {
      if (depth > MAX_ASSIGNMENT_DEPTH) return false;
      const sources = mentionsOfVariable(value).filter(isWritten).map(valueAssignedTo);
      const isSettled = (source?: Expression) => source && isTypeFixedByTest(source, depth + 1);
      return (
        (sources.length > 0 || parameterOfVariable(value) !== undefined) && sources.every(isSettled)
      );
    }
    default:
      return false;
  }
}

/** Whether a check of a project's object asks for more than its class, such as an interface of it. */
export function checksSupertype({ system }: FileTypes, checked: Type, value: Type): boolean {
  if (value.kind !== 'object' || checked.kind === 'anyObject') return false;
  if (checked.kind === 'object' && sameName(checked.name, value.name)) return false;
  return system.symbols.findClass(value.name)?.place.origin !== 'builtin';
}

/**
 * A bare `true` or `false` with a message, or on one branch of several, is the author's way to say
 * that this place is the right one to reach, or the wrong one.
 */
export function isReachabilityMarker(value: Expression | undefined, hasMessage: boolean): boolean {
  if (!value || typeof keywordValue(value) !== 'boolean') return false;
  const branch = enclosing(value, 'if', 'try', 'switch', 'match');
  return (
    hasMessage || (branch !== undefined && enclosingFunction(branch) === enclosingFunction(value))
  );
}

/** Whether the test may be about the failure: it catches it, or says that it throws. */
export function mayExpectFailure(assertion: Node): boolean {
  return mayExpectException(assertion, isFailure);
}

/** The same for any exception, or for those whose classes count. */
export function mayExpectException(
  assertion: Node,
  counts: (className: string) => boolean = () => true,
): boolean {
  const isCounted = (node: Node) => node.kind === 'name' && counts(node.resolved);
  for (let node: Node = assertion; node.parent; node = node.parent) {
    const { parent } = node;
    const handlers = parent.kind === 'try' && parent.body === node ? parent.catches : [];
    if (handlers.some(({ types }) => types.some(isCounted))) return true;
    if (node !== assertion && node.kind === 'call' && callsChainedOn(node).some(expectsFailure))
      return true;
  }
  const test = enclosingFunction(assertion);
  return (test ? descendantsOf(test) : [])
    .filter((node) => node.kind === 'methodCall' && calledName(node) === 'expectexception')
    .some((call) => descendantsOf(call).some(isCounted));
}

function expectsFailure(link: MethodCall): boolean {
  return EXPECTS_FAILURE.test(calledName(link) ?? '');
}

function isFailure(className: string): boolean {
  return /^(?:PHPUnit\\|Pest\\|Exception$|Throwable$)/i.test(className);
}
