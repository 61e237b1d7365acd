import { defineTransform, refuse, type TransformContext } from '#editing';
import { mayExpectException } from '#frameworks/phpunit/test-intent';
import { COUNTABLE, passesTypeCheck } from '#frameworks/phpunit/type-checks';
import { descendantsOf, type Expression } from '#syntax';
import { ANY_ARRAY, INT, type Type, withoutNull } from '#types';
import type { Comparison } from '../../rules/phpunit/assertions/assertion-calls.ts';
import { sameWithCount } from '../../rules/phpunit/same-with-count.ts';
import { renameAssertion } from './assertions/rename-assertion.ts';

const KINDS_WITH_SIDE_EFFECTS = ['call', 'methodCall', 'staticCall', 'new', 'assignment', 'update'];

export const useCountAssertion = defineTransform(sameWithCount, {
  explanation: `Calls \`assertCount()\` or \`assertNotCount()\`. It is safe if PHP guarantees that
    the expected value is an \`int\`, and that the counted one is an array or a \`Countable\`.
    Otherwise it is unsafe: \`assertCount()\` also accepts \`'2'\` for \`2\`, and an iterator that
    \`count()\` rejects. There is no fix if a value is known to have such a type.`,
  hazard: 'unproved-type',
  fix(rewrite, context) {
    const { expected, actual, counted } = rewrite;
    const { file, edit, typesOf } = context;
    const types = typesOf(file).guaranteed;
    if (passesTypeCheck(types.system, INT, types.of(expected.value)) === 'no')
      return refuse('the expected value is no int, and assertCount() would convert or reject it');
    if (passesTypeCheck(types.system, COUNTABLE, types.of(counted)) === 'no')
      return refuse('count() rejects this value, and assertCount() may not');
    const edits = [edit.replace(actual.value, file.textOf(counted))];
    if (expected.name) edits.push(edit.nameArgument(expected, 'expectedCount'));
    if (actual.name) edits.push(edit.nameArgument(actual, 'haystack'));
    return renameAssertion(rewrite, context, cautionFor(context, rewrite, counted), ...edits);
  },
});

function cautionFor(
  { file, typesOf, phpVersion }: TransformContext<unknown>,
  { call, expected, actual }: Comparison,
  counted: Expression,
): string | undefined {
  const types = typesOf(file).guaranteed;
  const isCertainly = (wanted: Type, type: Type) =>
    passesTypeCheck(types.system, wanted, type) === 'yes';
  // From PHP 8, `count(null)` and `assertCount(2, null)` both throw. The exceptions differ, which
  // matters only to a test that expects one.
  const nullThrowsEitherWay = phpVersion >= 800 && !mayExpectException(call);
  const haystack = nullThrowsEitherWay ? withoutNull(types.of(counted)) : types.of(counted);
  if (!isCertainly(INT, types.of(expected.value)))
    return 'nothing guarantees that the expected value is an int';
  if (!isCertainly(COUNTABLE, haystack))
    return 'nothing guarantees an array or a Countable, and assertCount() also takes an iterator';
  if (!isCertainly(INT, types.of(actual.value)))
    return 'nothing guarantees that count() gives an int';
  // `count($cart)` runs before the message argument is evaluated, and `assertCount()` counts after
  // it.
  const laterArguments = call.arguments.items.slice(call.arguments.items.indexOf(actual) + 1);
  const laterMayHaveEffects = laterArguments
    .flatMap((argument) => descendantsOf(argument))
    .some(({ kind }) => KINDS_WITH_SIDE_EFFECTS.includes(kind));
  return laterMayHaveEffects && !isCertainly(ANY_ARRAY, haystack)
    ? 'the object is now counted after the other arguments have run'
    : undefined;
}
