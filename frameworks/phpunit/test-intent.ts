/** Tells when an assertion that always passes, or always fails, is there on purpose. */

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
 * Whether the value's type comes from the test itself, as with a literal or a `new`. If it comes
 * from the code under test, as in `assertIsInt($cart->total())`, the assertion is still useful: it
 * fails when someone changes that return type.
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
      const isFixed = (source?: Expression) => source && isTypeFixedByTest(source, depth + 1);
      return (
        (sources.length > 0 || parameterOfVariable(value) !== undefined) && sources.every(isFixed)
      );
    }
    default:
      return false;
  }
}

/**
 * Whether the check is for a parent or an interface of the value's class, as in
 * `assertInstanceOf(Countable::class, new Cart())`. That is useful, since it fails if `Cart` stops
 * implementing the interface. PHP's own classes do not change, so they do not count.
 */
export function checksSupertype({ system }: FileTypes, checked: Type, value: Type): boolean {
  if (value.kind !== 'object' || checked.kind === 'anyObject') return false;
  if (checked.kind === 'object' && sameName(checked.name, value.name)) return false;
  return system.symbols.findClass(value.name)?.place.origin !== 'builtin';
}

/**
 * Whether the value is a literal `true` or `false` that marks a line as expected or as unreachable.
 * Such a marker has a message, or is in a branch:
 *
 *     catch (NotFound) { $this->assertTrue(true); }
 */
export function isReachabilityMarker(value: Expression | undefined, hasMessage: boolean): boolean {
  if (!value || typeof keywordValue(value) !== 'boolean') return false;
  const branch = enclosing(value, 'if', 'try', 'switch', 'match');
  return (
    hasMessage || (branch !== undefined && enclosingFunction(branch) === enclosingFunction(value))
  );
}

/** Whether the test may want this assertion to fail: it catches the failure, or expects it. */
export function mayExpectFailure(assertion: Node): boolean {
  return mayExpectException(assertion, catchesAssertionFailure);
}

/**
 * Whether an exception from this assertion may be expected, by a `catch`, by `expectException()` or
 * by Pest's `->throws()`. `isRelevantClass` narrows which exceptions count for the first two.
 */
export function mayExpectException(
  assertion: Node,
  isRelevantClass: (className: string) => boolean = () => true,
): boolean {
  const namesRelevantClass = (node: Node) => node.kind === 'name' && isRelevantClass(node.resolved);
  for (let node: Node = assertion; node.parent; node = node.parent) {
    const { parent } = node;
    const catchClauses = parent.kind === 'try' && parent.body === node ? parent.catches : [];
    if (catchClauses.some(({ types }) => types.some(namesRelevantClass))) return true;
    if (node !== assertion && node.kind === 'call' && callsChainedOn(node).some(expectsFailure))
      return true;
  }
  const test = enclosingFunction(assertion);
  return (test ? descendantsOf(test) : [])
    .filter((node) => node.kind === 'methodCall' && calledName(node) === 'expectexception')
    .some((call) => descendantsOf(call).some(namesRelevantClass));
}

function expectsFailure(link: MethodCall): boolean {
  return EXPECTS_FAILURE.test(calledName(link) ?? '');
}

function catchesAssertionFailure(className: string): boolean {
  return /^(?:PHPUnit\\|Pest\\|Exception$|Throwable$)/i.test(className);
}
