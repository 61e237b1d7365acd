import { defineRule } from '#analysis';
import { TEST_TAG } from '#frameworks/php-language-extensions/attributes';
import { onCallsWithAttribute } from './calls/attributed-calls.ts';
import { runsInTests } from './calls/callers.ts';

export const testTag = defineRule({
  id: 'attributes/test-tag',
  summary: 'A `#[TestTag]` method is called from code that is not a test.',
  explanation: `\`#[TestTag]\` marks a method that only tests may call. On a class, it applies to
    every public method, though the class may still call its own methods. The \`tests\` key of
    phplx.json says what counts as test code.`,
  knownAs: ['phpExtensionLibrary.testTag'],
  check: (context) =>
    onCallsWithAttribute(context, TEST_TAG, ({ node, at, target: { receiver }, callee }) => {
      const isOwnCall =
        receiver.attribute(TEST_TAG) && context.types.classAt(node)?.is(receiver.name);
      if (isOwnCall || runsInTests(context, node)) return false;
      context.report(at, `${callee} has #[TestTag], so only test code can call it.`);
      return true;
    }),
});
