import { defineRule } from '#analysis';
import { keywordValue } from '#syntax';
import {
  type AssertionRewrite,
  assertionName,
  isPhpunitCall,
  nameNodeOf,
  onComparisons,
} from './assertions/assertion-calls.ts';

export const sameWithKeyword = defineRule<AssertionRewrite>({
  id: 'phpunit/same-with-keyword',
  summary: '`assertSame()` expects `true`, `false` or `null`, which have assertions of their own.',
  explanation: `\`assertTrue($x)\` is just as strict as \`assertSame(true, $x)\`, and says what is
    meant. The same goes for \`assertFalse()\`, \`assertNull()\` and their negations. Only the
    keyword itself is reported, not a variable or a constant that holds it.`,
  knownAs: ['phpunit.assertTrue', 'phpunit.assertFalse', 'phpunit.assertNull'],
  check: ({ types, report }) =>
    onComparisons('same', (comparison) => {
      const { call, expected, isNegated } = comparison;
      const keyword = keywordValue(expected.value);
      if (keyword === undefined || !isPhpunitCall(types, call)) return;
      const suffix = keyword === null ? 'Null' : keyword ? 'True' : 'False';
      const replacement = assertionName(suffix, isNegated);
      const message = `${assertionName('Same', isNegated)}() with ${keyword} should be ${replacement}().`;
      report(nameNodeOf(call), message, { ...comparison, replacement });
    }),
});
