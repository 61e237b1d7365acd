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
import { onPestCalls } from './calls/pest-calls.ts';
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
  explanation: `An expectation such as \`expect(1)->toBeInt()\` checks nothing. The rule reports
    the first such matcher on each value.

    By default, the type must come from the test itself: from a literal, or from an earlier
    matcher. \`expect($cart->total())->toBeInt()\` is left alone even if \`total()\` returns
    \`int\`, since it would catch a change to that return type. If you name this rule in
    \`--only\` or in the configuration, it reports that too, and also \`expect(true)\` in a branch
    or as the only check of a test that runs other code.`,
  knownAs: ['pest.redundantExpectation', 'pest.expectation.redundant'],
  check(analysis) {
    const { symbols, types, isNamed, report } = analysis;
    return onPestCalls(symbols, ['expect'], (call) => {
      for (const subject of subjectsOf(analysis, call)) {
        if (!isNamed && isReachabilityMarker(subject.value, false)) continue;
        const passing = subject.steps.filter(({ outcome }) => outcome === 'yes');
        const useless = passing.find((step) => catchesNothing(types.guaranteed, subject, step));
        const step = useless ?? (isNamed ? passing[0] : undefined);
        if (
          !step ||
          mayExpectFailure(call) ||
          (!isNamed && isSmokeTestPlaceholder(call, types.file.path))
        )
          continue;
        const data = { step, subject, catchesNothing: step === useless };
        report(step.link.name, `${describeStep(step)} always passes.`, data);
      }
    });
  },
});

/**
 * Whether the matcher would pass however the code under test changed: the test itself fixes the
 * type, or an earlier matcher implies it, as in `->toBeInt()->toBeNumeric()`.
 */
function catchesNothing(types: FileTypes, { value, steps }: Subject, step: Step): boolean {
  const { checkedType, not } = step;
  if (!checkedType) return false;
  if ((!value || isTypeFixedByTest(value)) && !checksSupertype(types, checkedType, step.type))
    return true;
  return steps.slice(0, steps.indexOf(step)).some((earlier) => {
    if (!earlier.checkedType || earlier.not || not) return false;
    return (
      passesTypeCheck(types.system, checkedType, earlier.checkedType) === 'yes' &&
      !checksSupertype(types, checkedType, earlier.checkedType)
    );
  });
}
