import { defineRule } from '#analysis';
import { TEST_TAG } from '#frameworks/php-language-extensions/attributes';
import { markedCalls } from './calls/attributed-calls.ts';
import { runsInTests } from './calls/callers.ts';

export const testTag = defineRule({
  id: 'attributes/test-tag',
  summary: 'A `#[TestTag]` method is called from code that is not a test.',
  explanation: `\`#[TestTag]\` keeps a method, or each public method of a class, for tests. A class that has the
    attribute may call itself. The \`tests\` key of phplx.json says what test code is.`,
  knownAs: ['phpExtensionLibrary.testTag'],
  check: (context) =>
    markedCalls(context, TEST_TAG, ({ node, at, target: { receiver }, callee }) => {
      const isOwnCall =
        receiver.attribute(TEST_TAG) && context.types.classAt(node)?.is(receiver.name);
      if (isOwnCall || runsInTests(context, node)) return false;
      context.report(at, `${callee} has #[TestTag], so only test code can call it.`);
      return true;
    }),
});
