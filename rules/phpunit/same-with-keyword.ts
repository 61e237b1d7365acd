import { defineRule } from '#analysis';
import { keywordValue } from '#syntax';
import {
  assertionName,
  comparisons,
  isPhpunitCall,
  nameNodeOf,
  type Rewrite,
} from './assertions/assertion-calls.ts';

export const sameWithKeyword = defineRule<Rewrite>({
  id: 'phpunit/same-with-keyword',
  summary: '`assertSame()` expects `true`, `false` or `null`, which have assertions of their own.',
  explanation: `\`assertTrue()\`, \`assertFalse()\`, \`assertNull()\` and their negations are just as strict, and
    say what is meant. Only the keyword itself counts, not a variable or a constant that holds it.`,
  knownAs: ['phpunit.assertTrue', 'phpunit.assertFalse', 'phpunit.assertNull'],
  check: ({ types, report }) =>
    comparisons('same', (comparison) => {
      const { call, expected, isNegated } = comparison;
      const keyword = keywordValue(expected.value);
      if (keyword === undefined || !isPhpunitCall(types, call)) return;
      const word = keyword === null ? 'Null' : keyword ? 'True' : 'False';
      const replacement = assertionName(word, isNegated);
      const message = `${assertionName('Same', isNegated)}() with ${keyword} should be ${replacement}().`;
      report(nameNodeOf(call), message, { ...comparison, replacement });
    }),
});
