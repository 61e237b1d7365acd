import { defineTransform, graded, refuse, removeChainLinks } from '#editing';
import { nameOfLink } from '../../rules/pest/expectations/matchers.ts';
import { redundantExpectation } from '../../rules/pest/redundant-expectation.ts';

/** These assert once for each element or argument, and so perhaps never. */
const MAY_ASSERT_NOTHING =
  /^(?:each|sequence|tocontain(?:equal)?|tomatch(?:array|object)|tohave(?:\w*keys|properties|methods))$/;
const INERT_KINDS = ['string', 'classConstantFetch'];

export const dropRedundantMatcher = defineTransform(redundantExpectation, {
  explanation: `Takes the link out of its chain. It is safe where the test itself settles the type, and unsafe where
    the code under test does, or where the other links may assert nothing. There is no fix for the only
    expectation on a value, or for one whose arguments do some work.`,
  fix({ step, subject, catchesNothing }, { file }) {
    const { link, not } = step;
    const others = subject.steps.filter((other) => other !== step);
    if (others.length === 0) return refuse('it is the only expectation on its value');
    const values = link.kind === 'methodCall' ? link.arguments.items.map(({ value }) => value) : [];
    if (!values.every(({ kind }) => INERT_KINDS.includes(kind)))
      return refuse('its arguments may do some work');
    const stillAsserts = others.some((other) => !MAY_ASSERT_NOTHING.test(nameOfLink(other.link)));
    const risk = stillAsserts ? undefined : 'the rest of the chain may assert nothing';
    const caution = catchesNothing
      ? risk
      : 'the test no longer notices if the declared type changes';
    return graded(caution, removeChainLinks(file, not ?? link, link));
  },
});
