/** The assertions whose outcome the types give away. Only what PHP enforces counts. */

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
import { callsNamed, isPhpunitCall, nameNodeOf } from './assertion-calls.ts';

const ASSERTION = /^assert(?:is)?(not)?([a-z]+)$/;
const BINARY = ['same', 'instanceof'];

/** Hands over each assertion that always passes (`yes`) or always fails (`no`). */
export function assertionsThat(
  pass: Answer,
  { types, isNamed }: { types: FileTypes; isNamed: boolean },
  handle: (call: AnyCall, values: Expression[]) => void,
): Handlers {
  const mustBeSettled = pass === 'yes' && !isNamed;
  return callsNamed(
    (name) => name.startsWith('assert'),
    (call, name) => {
      const [, not, word = ''] = ASSERTION.exec(name) ?? [];
      const values = valuesOf(call, word);
      const checked = word === 'instanceof' ? values?.slice(1) : values;
      if (!values || !checked) return;
      const hasMessage = call.arguments.items.length > values.length;
      if (!isNamed && values.length === 1 && isReachabilityMarker(values[0], hasMessage)) return;
      if (mustBeSettled && !checked.every((value) => isTypeFixedByTest(value))) return;
      const answer = answerFor(types.guaranteed, word, values, mustBeSettled);
      if ((not ? negated(answer) : answer) === pass && isPhpunitCall(types, call))
        handle(call, checked);
    },
  );
}

function valuesOf(call: AnyCall, word: string): Expression[] | undefined {
  const isBinary = BINARY.includes(word);
  if (!isBinary && word !== 'empty' && !CHECKED_TYPES.has(word)) return undefined;
  const single = { true: 'condition', false: 'condition', list: 'array' }[word] ?? 'actual';
  const parameters = isBinary ? ['expected', 'actual'] : [single];
  const given = argumentsInOrder(call.arguments, [...parameters, 'message'])?.slice(0, -1);
  const values = given?.flatMap((argument) => argument?.value ?? []);
  return values?.length === parameters.length ? values : undefined;
}

function answerFor(
  types: FileTypes,
  word: string,
  values: Expression[],
  mustBeSettled: boolean,
): Answer {
  const [first, last = first] = values.map((value) => types.of(value));
  if (!first || !last) return 'unknown';
  if (word === 'same') return areIdentical(types.system, first, last);
  if (word === 'empty') return isEmpty(types.system, last);
  const checked = word === 'instanceof' ? instanceTypeNamedBy(first) : CHECKED_TYPES.get(word);
  if (!checked || (mustBeSettled && checksSupertype(types, checked, last))) return 'unknown';
  return passesTypeCheck(types.system, checked, last);
}

/** Such as `assertSame() on 'a' and int`. */
export function describeAssertion(types: FileTypes, call: AnyCall, values: Expression[]): string {
  const described = values.map((value) => describeType(types.guaranteed.of(value)));
  return `${shortName(types.file.textOf(nameNodeOf(call)))}() on ${described.join(' and ')}`;
}
