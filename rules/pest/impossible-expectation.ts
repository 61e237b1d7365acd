import { defineRule } from '#analysis';
import { isReachabilityMarker, mayExpectFailure } from '#frameworks/phpunit/test-intent';
import { onPestCalls } from './calls/pest-calls.ts';
import { describeStep, subjectsOf } from './expectations/expectation-chain.ts';

export const impossibleExpectation = defineRule({
  id: 'pest/impossible-expectation',
  summary: 'An expectation of a type always fails.',
  explanation: `No value can pass, given the types that PHP enforces and the earlier expectations
    in the chain, as in \`expect('a')->toBeInt()\`. A test that catches or expects the failure is
    not reported. Nor is \`expect(false)\` in a branch, unless you name this rule in \`--only\` or
    in the configuration.`,
  knownAs: ['pest.impossibleExpectation', 'pest.expectation.impossible'],
  check: (analysis) =>
    onPestCalls(analysis.symbols, ['expect'], (call) => {
      const subject = subjectsOf(analysis, call).at(-1);
      if (!analysis.isNamed && isReachabilityMarker(subject?.value, false)) return;
      const last = subject?.steps.at(-1);
      if (last?.outcome === 'no' && !mayExpectFailure(call))
        analysis.report(last.link.name, `${describeStep(last)} always fails.`);
    }),
});
