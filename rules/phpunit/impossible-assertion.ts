import { defineRule } from '#analysis';
import { mayExpectFailure } from '#frameworks/phpunit/test-intent';
import { nameNodeOf } from './assertions/assertion-calls.ts';
import { assertionsThat, describeAssertion } from './assertions/known-outcomes.ts';

export const impossibleAssertion = defineRule({
  id: 'phpunit/impossible-assertion',
  summary: 'An assertion always fails.',
  explanation: `The types that PHP enforces rule out every value that would pass. Either the test is wrong, or it
    never gets this far; to mark a place that must not be reached, call \`fail()\`. A test that catches
    or expects the failure is left alone. So is \`assertTrue(false)\` with a message or in a branch,
    unless the rule is named.`,
  knownAs: ['method.impossibleType', 'staticMethod.impossibleType', 'function.impossibleType'],
  check: ({ types, isNamed, report }) =>
    assertionsThat('no', { types, isNamed }, (call, values) => {
      if (mayExpectFailure(call)) return;
      report(nameNodeOf(call), `${describeAssertion(types, call, values)} always fails.`);
    }),
});
