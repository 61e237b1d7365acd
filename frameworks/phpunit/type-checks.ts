/** The outcome of a type assertion, such as PHPUnit's `assertIsInt()` or Pest's `toBeInt()`. */

import { type Answer, answerOf } from '#symbols';
import { withoutLeadingSeparator } from '#syntax';
import {
  ANY_ARRAY,
  isFalsy,
  isMixedOrUnknown,
  isScalar,
  isSupertypeOf,
  membersOf,
  objectOf,
  stringValueOf,
  type Type,
  type TypeSystem,
  typeOfKeyword,
  union,
} from '#types';

const NUMERIC = typeOfKeyword('numeric');
const NUMERIC_TEXT = /^[ \t\n\r\v\f]*[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?[ \t\n\r\v\f]*$/;

/** The type that each assertion accepts, by the word after `assertIs` or `toBe`, in lower case. */
export const CHECKED_TYPES: ReadonlyMap<string, Type> = new Map(
  'array bool callable false float int iterable list null numeric object resource scalar string true'
    .split(' ')
    .map((keyword) => [keyword, typeOfKeyword(keyword)]),
);

export const COUNTABLE = union(ANY_ARRAY, objectOf('Countable'));

/** The type `Cart`, given the type of the expression `Cart::class`. */
export function instanceTypeNamedBy(className: Type): Type | undefined {
  const name = stringValueOf(className);
  return name ? objectOf(withoutLeadingSeparator(name)) : undefined;
}

/** Whether all values of the type `value` pass a check for `checked` (`yes`), or none do (`no`). */
export function passesTypeCheck(system: TypeSystem, checked: Type, value: Type): Answer {
  return forEveryMember(value, (member) => {
    if (checked === NUMERIC && member.kind === 'string' && member.value !== undefined)
      return answerOf(NUMERIC_TEXT.test(String(member.value)));
    return isSupertypeOf(system, checked, member);
  });
}

/**
 * The outcome of `assertEmpty()`. For an object it is unknown, since a `Countable` of 0 is empty.
 */
export function isEmpty(system: TypeSystem, value: Type): Answer {
  return forEveryMember(value, (member) => {
    if (!isScalar(member) && member.kind !== 'array' && member.kind !== 'null') return 'unknown';
    return isFalsy(system, member);
  });
}

/**
 * The outcome of `assertSame()`. It is `yes` only for a type with one value, such as `null` or
 * `'a'`.
 */
export function areIdentical(system: TypeSystem, first: Type, second: Type): Answer {
  if (first.kind === 'never' || isMixedOrUnknown(first)) return 'unknown';
  // Old versions of PHPUnit compare floats with a small tolerance, even in `assertSame()`.
  if (first.kind === 'float' && second.kind === 'float') return 'unknown';
  const answer = passesTypeCheck(system, first, second);
  if (answer === 'no') return 'no';
  const hasSingleValue =
    first.kind === 'null' ||
    (isScalar(first) && first.value !== undefined) ||
    (first.kind === 'object' && first.enumCase !== undefined);
  return hasSingleValue ? answer : 'unknown';
}

export function negated(answer: Answer): Answer {
  return answer === 'unknown' ? answer : answerOf(answer === 'no');
}

/**
 * The answer on which all members of a union agree. For `never`, in unreachable code, it is
 * unknown.
 */
function forEveryMember(value: Type, ask: (member: Type) => Answer): Answer {
  const [first = 'unknown', ...others] = membersOf(value).map(ask);
  return others.every((answer) => answer === first) ? first : 'unknown';
}
