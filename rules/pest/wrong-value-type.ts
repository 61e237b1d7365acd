import { defineRule } from '#analysis';
import { mayExpectFailure } from '#frameworks/phpunit/test-intent';
import { onPestCalls } from './calls/pest-calls.ts';
import { describeStep, subjectsOf } from './expectations/expectation-chain.ts';

export const wrongValueType = defineRule({
  id: 'pest/wrong-value-type',
  summary: 'An expectation needs a string, an iterable or a `Countable`, and the value is none.',
  explanation: `Pest throws an exception for \`expect(42)->each()\` or
    \`expect([])->toStartWith('a')\`, with or without \`not\`. Only the types that PHP enforces
    count.`,
  knownAs: [
    'pest.expectationRequiresIterable',
    'pest.expectationRequiresString',
    'pest.expectation.requiresIterable',
    'pest.expectation.requiresString',
    'pest.expectation.requiresCountableOrIterable',
  ],
  check: (analysis) =>
    onPestCalls(analysis.symbols, ['expect'], (call) => {
      const last = subjectsOf(analysis, call).at(-1)?.steps.at(-1);
      if (last?.unmetRequirement && !mayExpectFailure(call))
        analysis.report(
          last.link.name,
          `${describeStep(last)} fails, since it needs ${last.unmetRequirement.description}.`,
        );
    }),
});
