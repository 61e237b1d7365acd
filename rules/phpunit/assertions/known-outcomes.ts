/**
 * Finds assertions whose outcome follows from the types, such as `assertNull(new Cart())`. Only
 * types that PHP enforces count, since a test may exist to show that a docblock is true.
 */

import type { Handlers } from '#analysis';
import {
  checksSupertype,
  isReachabilityMarker,
  isTypeFixedByTest,
} from '#frameworks/phpunit/test-intent';
import {
  areIdentical,
  CHECKED_TYPES,
  instanceTypeNamedBy,
  isEmpty,
  negated,
  passesTypeCheck,
} from '#frameworks/phpunit/type-checks';
import type { Answer } from '#symbols';
import { argumentsInOrder, type Expression, shortName } from '#syntax';
import { type AnyCall, describeType, type FileTypes } from '#types';
import { isPhpunitCall, nameNodeOf, onCallsNamed } from './assertion-calls.ts';

/** Splits `assertisnotint` into its negation and the suffix `int`. */
const ASSERTION = /^assert(?:is)?(not)?([a-z]+)$/;
const WITH_EXPECTED_VALUE = ['same', 'instanceof'];

/**
 * Handlers for each assertion that always passes (`yes`), or for each that always fails (`no`).
 * Assertions that look deliberate are left out, unless the user named the rule.
 */
export function onAssertionsWithOutcome(
  outcome: Answer,
  { types, isNamed }: { types: FileTypes; isNamed: boolean },
  handle: (call: AnyCall, values: Expression[]) => void,
): Handlers {
  const mustBeFixedByTest = outcome === 'yes' && !isNamed;
  return onCallsNamed(
    (name) => name.startsWith('assert'),
    (call, name) => {
      const [, not, suffix = ''] = ASSERTION.exec(name) ?? [];
      const values = assertedValuesOf(call, suffix);
      const checked = suffix === 'instanceof' ? values?.slice(1) : values;
      if (!values || !checked) return;
      const hasMessage = call.arguments.items.length > values.length;
      if (!isNamed && values.length === 1 && isReachabilityMarker(values[0], hasMessage)) return;
      if (mustBeFixedByTest && !checked.every((value) => isTypeFixedByTest(value))) return;
      const answer = outcomeOf(types.guaranteed, suffix, values, mustBeFixedByTest);
      if ((not ? negated(answer) : answer) === outcome && isPhpunitCall(types, call))
        handle(call, checked);
    },
  );
}

/** The arguments without the message. Undefined for an assertion that is not about types. */
function assertedValuesOf(call: AnyCall, suffix: string): Expression[] | undefined {
  const hasExpectedValue = WITH_EXPECTED_VALUE.includes(suffix);
  if (!hasExpectedValue && suffix !== 'empty' && !CHECKED_TYPES.has(suffix)) return undefined;
  const onlyParameter =
    { true: 'condition', false: 'condition', list: 'array' }[suffix] ?? 'actual';
  const parameters = hasExpectedValue ? ['expected', 'actual'] : [onlyParameter];
  const given = argumentsInOrder(call.arguments, [...parameters, 'message'])?.slice(0, -1);
  const values = given?.flatMap((argument) => argument?.value ?? []);
  return values?.length === parameters.length ? values : undefined;
}

function outcomeOf(
  types: FileTypes,
  suffix: string,
  values: Expression[],
  mustBeFixedByTest: boolean,
): Answer {
  const [first, last = first] = values.map((value) => types.of(value));
  if (!first || !last) return 'unknown';
  if (suffix === 'same') return areIdentical(types.system, first, last);
  if (suffix === 'empty') return isEmpty(types.system, last);
  const checked = suffix === 'instanceof' ? instanceTypeNamedBy(first) : CHECKED_TYPES.get(suffix);
  if (!checked || (mustBeFixedByTest && checksSupertype(types, checked, last))) return 'unknown';
  return passesTypeCheck(types.system, checked, last);
}

/** For messages, such as `assertSame() on 'a' and int`. */
export function describeAssertion(types: FileTypes, call: AnyCall, values: Expression[]): string {
  const described = values.map((value) => describeType(types.guaranteed.of(value)));
  return `${shortName(types.file.textOf(nameNodeOf(call)))}() on ${described.join(' and ')}`;
}
