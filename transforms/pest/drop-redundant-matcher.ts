import { defineTransform, graded, refuse, removeChainLinks } from '#editing';
import { nameOfLink } from '../../rules/pest/expectations/matchers.ts';
import { redundantExpectation } from '../../rules/pest/redundant-expectation.ts';

/**
 * These assert once for each element or argument, so with none they assert nothing, and Pest would
 * report the test as risky.
 */
const MAY_ASSERT_NOTHING =
  /^(?:each|sequence|tocontain(?:equal)?|tomatch(?:array|object)|tohave(?:\w*keys|properties|methods))$/;
const KINDS_WITHOUT_SIDE_EFFECTS = ['string', 'classConstantFetch'];

export const dropRedundantMatcher = defineTransform(redundantExpectation, {
  explanation: `Removes the matcher from its chain. It is safe if the type comes from the test
    itself. It is unsafe if the type comes from the code under test, or if the remaining matchers
    may assert nothing. There is no fix for the only matcher on a value, or for one whose
    arguments may have side effects.`,
  fix({ step, subject, catchesNothing }, { file }) {
    const { link, not } = step;
    const others = subject.steps.filter((other) => other !== step);
    if (others.length === 0) return refuse('it is the only expectation on its value');
    const values = link.kind === 'methodCall' ? link.arguments.items.map(({ value }) => value) : [];
    if (!values.every(({ kind }) => KINDS_WITHOUT_SIDE_EFFECTS.includes(kind)))
      return refuse('its arguments may do some work');
    const stillAsserts = others.some((other) => !MAY_ASSERT_NOTHING.test(nameOfLink(other.link)));
    const risk = stillAsserts ? undefined : 'the rest of the chain may assert nothing';
    const caution = catchesNothing
      ? risk
      : 'the test no longer notices if the declared type changes';
    return graded(caution, removeChainLinks(file, not ?? link, link));
  },
});
