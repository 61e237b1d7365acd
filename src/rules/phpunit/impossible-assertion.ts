import { defineRule } from '../rule.ts';
import { nameNodeOf } from './assertion.ts';
import { assertionsThat, describeAssertion } from './assertion-outcome.ts';
import { mayExpectFailure } from './test-intent.ts';

export const impossibleAssertion = defineRule({
  id: 'phpunit/impossible-assertion',
  summary: 'An assertion always fails.',
  explanation: `The types that PHP enforces rule out every value that would pass. Either the test is wrong, or it
    never gets this far; to mark a place that must not be reached, call \`fail()\`. A test that catches
    or expects the failure is left alone.`,
  knownAs: ['method.impossibleType', 'staticMethod.impossibleType', 'function.impossibleType'],
  check: ({ types, report }) =>
    assertionsThat({ pass: 'no', mustBeSettledByTest: false }, types, (call, values) => {
      if (mayExpectFailure(call)) return;
      report(nameNodeOf(call), `${describeAssertion(types, call, values)} always fails.`);
    }),
});
