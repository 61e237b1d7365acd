import { defineRule } from '#analysis';
import { argumentsInOrder, withoutLeadingSeparator } from '#syntax';
import { knownString } from './calls/known-string.ts';
import { isKnownIfItExists } from './calls/missing-symbol.ts';
import { onChainedCalls, TESTS_AND_GROUPS } from './calls/pest-calls.ts';

const PARAMETERS = ['exception', 'exceptionMessage', 'exceptionCode'];
const QUALIFIED_NAME = /^\\?[\w\x80-\xff]+(?:\\[\w\x80-\xff]+)+$/;

export const invalidThrows = defineRule({
  id: 'pest/invalid-throws',
  summary: '`throws()` names a class that does not exist, or cannot be thrown.',
  explanation: `If the argument of \`throws()\` is not an existing class, Pest takes it as part of
    the exception's message. So a missing import shows only as a confusing test failure. A string
    counts as a class name only if it has a namespace or names a known class.`,
  knownAs: [
    'pest.throwsClassNotFound',
    'pest.invalidThrowsException',
    'pest.throws.classNotFound',
    'pest.throws.invalidException',
  ],
  check(analysis) {
    const { symbols, types, report } = analysis;
    return onChainedCalls(symbols, TESTS_AND_GROUPS, (link, method) => {
      const isConditional = method === 'throwsif' || method === 'throwsunless';
      if (method !== 'throws' && !isConditional) return;
      const parameters = isConditional ? ['condition', ...PARAMETERS] : PARAMETERS;
      const value = argumentsInOrder(link.arguments, parameters)?.[Number(isConditional)]?.value;
      const text = knownString(types, value);
      if (!value || !text) return;
      const name = withoutLeadingSeparator(text);
      const found = symbols.findClass(name);
      // An interface is never reported, since an exception can implement any interface.
      if (found && !found.isInterface && found.isSubtypeOf('Throwable') === 'no')
        report(value, `${found} is not Throwable.`);
      const isName = types.guaranteed.of(value).kind === 'classString' || QUALIFIED_NAME.test(text);
      // `throwsIf()` is skipped, since its condition may be that the class exists.
      if (
        isName &&
        !isConditional &&
        !symbols.isClassDeclared(name) &&
        isKnownIfItExists(analysis, name)
      )
        report(value, `The class ${name} does not exist.`);
    });
  },
});
