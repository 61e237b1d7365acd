import { defineRule } from '#analysis';
import { argumentsInOrder, withoutLeadingSeparator } from '#syntax';
import { knownString } from './calls/known-string.ts';
import { wouldBeKnown } from './calls/missing-symbol.ts';
import { pestLinks, TEST_HOLDERS } from './calls/pest-calls.ts';

const PARAMETERS = ['exception', 'exceptionMessage', 'exceptionCode'];
const QUALIFIED_NAME = /^\\?[\w\x80-\xff]+(?:\\[\w\x80-\xff]+)+$/;

export const invalidThrows = defineRule({
  id: 'pest/invalid-throws',
  summary: '`throws()` names a class that does not exist, or cannot be thrown.',
  explanation: `Pest takes a name that is no class for a part of the message, so a missing import goes unnoticed
    until the test fails oddly. A string counts as a name only if it has a namespace or names a class.`,
  knownAs: [
    'pest.throwsClassNotFound',
    'pest.invalidThrowsException',
    'pest.throws.classNotFound',
    'pest.throws.invalidException',
  ],
  check(analysis) {
    const { symbols, types, report } = analysis;
    return pestLinks(symbols, TEST_HOLDERS, (link, method) => {
      const isConditional = method === 'throwsif' || method === 'throwsunless';
      if (method !== 'throws' && !isConditional) return;
      const parameters = isConditional ? ['condition', ...PARAMETERS] : PARAMETERS;
      const value = argumentsInOrder(link.arguments, parameters)?.[Number(isConditional)]?.value;
      const text = knownString(types, value);
      if (!value || !text) return;
      const name = withoutLeadingSeparator(text);
      const found = symbols.findClass(name);
      // An exception can implement any interface.
      if (found && !found.isInterface && found.isSubtypeOf('Throwable') === 'no')
        report(value, `${found} is not Throwable.`);
      const isName = types.guaranteed.of(value).kind === 'classString' || QUALIFIED_NAME.test(text);
      // The condition may be that the class exists.
      if (
        isName &&
        !isConditional &&
        !symbols.isClassDeclared(name) &&
        wouldBeKnown(analysis, name)
      )
        report(value, `The class ${name} does not exist.`);
    });
  },
});
