import { defineRule } from '#analysis';
import { isSmokeTestPlaceholder } from '#frameworks/phpunit/smoke-test';
import { nameNodeOf } from './assertions/assertion-calls.ts';
import { assertionsThat, describeAssertion } from './assertions/known-outcomes.ts';

export const redundantAssertion = defineRule({
  id: 'phpunit/redundant-assertion',
  summary: 'An assertion always passes.',
  explanation: `It checks nothing. If the test only has to finish, say so with \`expectNotToPerformAssertions()\`.
    By default the rule reports only values that the test itself makes, such as \`assertTrue(true)\`: an
    assertion that repeats a return type still catches a change to that type. Where the rule is named,
    it reports those too, and \`assertTrue(true)\` with a message, in a branch, or as the only check of a
    test that runs other code.`,
  knownAs: [
    'method.alreadyNarrowedType',
    'staticMethod.alreadyNarrowedType',
    'function.alreadyNarrowedType',
  ],
  check: ({ types, isNamed, report }) =>
    assertionsThat('yes', { types, isNamed }, (call, values) => {
      if (!isNamed && isSmokeTestPlaceholder(call)) return;
      report(nameNodeOf(call), `${describeAssertion(types, call, values)} always passes.`);
    }),
});
