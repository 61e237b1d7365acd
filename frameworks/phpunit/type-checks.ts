/** The checks of a type that PHPUnit spells `assertIsInt` and Pest `toBeInt`. */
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

/** By the word that follows `assertIs` or `toBe`, in lower case. */
export const CHECKED_TYPES: ReadonlyMap<string, Type> = new Map(
  'array bool callable false float int iterable list null numeric object resource scalar string true'
    .split(' ')
    .map((keyword) => [keyword, typeOfKeyword(keyword)]),
);

export const COUNTABLE = union(ANY_ARRAY, objectOf('Countable'));

/** What an `instanceof` check accepts, given the type of the class's name. */
export function instanceTypeNamedBy(className: Type): Type | undefined {
  const name = stringValueOf(className);
  return name ? objectOf(withoutLeadingSeparator(name)) : undefined;
}

/** Whether every value passes the check (`yes`), or none (`no`). */
export function passesTypeCheck(system: TypeSystem, checked: Type, value: Type): Answer {
  return forEveryMember(value, (member) => {
    if (checked === NUMERIC && member.kind === 'string' && member.value !== undefined)
      return answerOf(NUMERIC_TEXT.test(String(member.value)));
    return isSupertypeOf(system, checked, member);
  });
}

/** An object is empty if it counts to nothing, which its type does not tell. */
export function isEmpty(system: TypeSystem, value: Type): Answer {
  return forEveryMember(value, (member) => {
    if (!isScalar(member) && member.kind !== 'array' && member.kind !== 'null') return 'unknown';
    return isFalsy(system, member);
  });
}

export function areIdentical(system: TypeSystem, first: Type, second: Type): Answer {
  if (first.kind === 'never' || isMixedOrUnknown(first)) return 'unknown';
  // Old versions of PHPUnit let floats differ a little.
  if (first.kind === 'float' && second.kind === 'float') return 'unknown';
  const answer = passesTypeCheck(system, first, second);
  if (answer === 'no') return 'no';
  const isOneValue =
    first.kind === 'null' ||
    (isScalar(first) && first.value !== undefined) ||
    (first.kind === 'object' && first.enumCase !== undefined);
  return isOneValue ? answer : 'unknown';
}

export function negated(answer: Answer): Answer {
  return answer === 'unknown' ? answer : answerOf(answer === 'no');
}

/** Code that is never reached has no values, and nothing is said of it. */
function forEveryMember(value: Type, ask: (member: Type) => Answer): Answer {
  const [first = 'unknown', ...others] = membersOf(value).map(ask);
  return others.every((answer) => answer === first) ? first : 'unknown';
}
