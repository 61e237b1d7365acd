import { defineRule } from '#analysis';
import { isSmokeTestPlaceholder } from '#frameworks/phpunit/smoke-test';
import {
  checksSupertype,
  isReachabilityMarker,
  isTypeFixedByTest,
  mayExpectFailure,
} from '#frameworks/phpunit/test-intent';
import { passesTypeCheck } from '#frameworks/phpunit/type-checks';
import type { FileTypes } from '#types';
import { pestCalls } from './calls/pest-calls.ts';
import {
  describeStep,
  type Step,
  type Subject,
  subjectsOf,
} from './expectations/expectation-chain.ts';

export const redundantExpectation = defineRule<{
  step: Step;
  subject: Subject;
  catchesNothing: boolean;
}>({
  id: 'pest/redundant-expectation',
  summary: 'An expectation of a type always passes.',
  explanation: `It checks nothing. The first such link on each value is reported. By default the test itself must
    settle the type, with a literal or an earlier link: an expectation that repeats a return type still
    catches a change to that type. Where the rule is named, it reports those too,
    and \`expect(true)\` in a branch or as the only check of a test that runs other code.`,
  knownAs: ['pest.redundantExpectation', 'pest.expectation.redundant'],
  check(analysis) {
    const { symbols, types, isNamed, report } = analysis;
    return pestCalls(symbols, ['expect'], (call) => {
      for (const subject of subjectsOf(analysis, call)) {
        if (!isNamed && isReachabilityMarker(subject.value, false)) continue;
        const passing = subject.steps.filter(({ outcome }) => outcome === 'yes');
        const idle = passing.find((step) => catchesNothing(types.guaranteed, subject, step));
        const step = idle ?? (isNamed ? passing[0] : undefined);
        if (!step || mayExpectFailure(call) || (!isNamed && isSmokeTestPlaceholder(call))) continue;
        const data = { step, subject, catchesNothing: step === idle };
        report(step.link.name, `${describeStep(step)} always passes.`, data);
      }
    });
  },
});

/** Whether it would pass however the code under test changed. */
function catchesNothing(types: FileTypes, { value, steps }: Subject, step: Step): boolean {
  const { checked, not } = step;
  if (!checked) return false;
  if ((!value || isTypeFixedByTest(value)) && !checksSupertype(types, checked, step.type))
    return true;
  return steps.slice(0, steps.indexOf(step)).some((earlier) => {
    if (!earlier.checked || earlier.not || not) return false;
    return (
      passesTypeCheck(types.system, checked, earlier.checked) === 'yes' &&
      !checksSupertype(types, checked, earlier.checked)
    );
  });
}
