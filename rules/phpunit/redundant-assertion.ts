import { defineRule } from '#analysis';
import { isSmokeTestPlaceholder } from '#frameworks/phpunit/smoke-test';
import { nameNodeOf } from './assertions/assertion-calls.ts';
import { describeAssertion, onAssertionsWithOutcome } from './assertions/known-outcomes.ts';

export const redundantAssertion = defineRule({
  id: 'phpunit/redundant-assertion',
  summary: 'An assertion always passes.',
  explanation: `An assertion such as \`assertTrue(true)\` checks nothing. If the test only has to
    run without an exception, say so with \`expectNotToPerformAssertions()\`.

    By default, the rule reports only values whose type comes from the test itself.
    \`assertIsInt($cart->total())\` is left alone even if \`total()\` returns \`int\`, since it
    would catch a change to that return type. If you name this rule in \`--only\` or in the
    configuration, it reports that too, and also \`assertTrue(true)\` with a message, in a branch,
    or as the only check of a test that runs other code.`,
  knownAs: [
    'method.alreadyNarrowedType',
    'staticMethod.alreadyNarrowedType',
    'function.alreadyNarrowedType',
  ],
  check: ({ types, isNamed, report }) =>
    onAssertionsWithOutcome('yes', { types, isNamed }, (call, values) => {
      if (!isNamed && isSmokeTestPlaceholder(call, types.file.path)) return;
      report(nameNodeOf(call), `${describeAssertion(types, call, values)} always passes.`);
    }),
});
