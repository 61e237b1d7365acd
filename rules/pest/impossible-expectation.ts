import { defineRule } from '#analysis';
import { isReachabilityMarker, mayExpectFailure } from '#frameworks/phpunit/test-intent';
import { pestCalls } from './calls/pest-calls.ts';
import { describeStep, subjectsOf } from './expectations/expectation-chain.ts';

export const impossibleExpectation = defineRule({
  id: 'pest/impossible-expectation',
  summary: 'An expectation of a type always fails.',
  explanation: `The types that PHP enforces, and the earlier links of the chain, rule out every value that would
    pass. A test that catches or expects a failure is left alone, and so is \`expect(false)\` in a
    branch, unless the rule is named.`,
  knownAs: ['pest.impossibleExpectation', 'pest.expectation.impossible'],
  check: (analysis) =>
    pestCalls(analysis.symbols, ['expect'], (call) => {
      const subject = subjectsOf(analysis, call).at(-1);
      if (!analysis.isNamed && isReachabilityMarker(subject?.value, false)) return;
      const last = subject?.steps.at(-1);
      if (last?.outcome === 'no' && !mayExpectFailure(call))
        analysis.report(last.link.name, `${describeStep(last)} always fails.`);
    }),
});
