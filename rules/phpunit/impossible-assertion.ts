import { defineRule } from '#analysis';
import { mayExpectFailure } from '#frameworks/phpunit/test-intent';
import { nameNodeOf } from './assertions/assertion-calls.ts';
import { describeAssertion, onAssertionsWithOutcome } from './assertions/known-outcomes.ts';

export const impossibleAssertion = defineRule({
  id: 'phpunit/impossible-assertion',
  summary: 'An assertion always fails.',
  explanation: `The types that PHP enforces rule out every value that would pass, as in
    \`assertNull(new Cart())\`. Either the test is wrong, or it never gets this far. To mark a
    line that must not be reached, call \`fail()\`.

    A test that catches or expects the failure is not reported. Nor is \`assertTrue(false)\` with
    a message or in a branch, unless you name this rule in \`--only\` or in the configuration.`,
  knownAs: ['method.impossibleType', 'staticMethod.impossibleType', 'function.impossibleType'],
  check: ({ types, isNamed, report }) =>
    onAssertionsWithOutcome('no', { types, isNamed }, (call, values) => {
      if (mayExpectFailure(call)) return;
      report(nameNodeOf(call), `${describeAssertion(types, call, values)} always fails.`);
    }),
});
