import { mayExpectFailure } from '../phpunit/test-intent.ts';
import { defineRule } from '../rule.ts';
import { describeStep, subjectsOf } from './expectation-chain.ts';
import { pestCalls } from './pest-call.ts';

export const impossibleExpectation = defineRule({
  id: 'pest/impossible-expectation',
  summary: 'An expectation of a type always fails.',
  explanation: `The types that PHP enforces, and the earlier links of the chain, rule out every value that would
    pass. A test that catches or expects a failure is left alone.`,
  knownAs: ['pest.impossibleExpectation', 'pest.expectation.impossible'],
  check: (analysis) =>
    pestCalls(analysis.symbols, ['expect'], (call) => {
      const last = subjectsOf(analysis, call).at(-1)?.steps.at(-1);
      if (last?.outcome === 'no' && !mayExpectFailure(call))
        analysis.report(last.link.name, `${describeStep(last)} always fails.`);
    }),
});
