import { defineRule } from '#analysis';
import { onChainedCalls, TESTS_AND_GROUPS } from './calls/pest-calls.ts';

export const invalidRepeat = defineRule({
  id: 'pest/invalid-repeat',
  summary: '`repeat()` is given less than 1.',
  explanation: `Pest throws an exception for \`repeat(0)\` while it loads the file. To leave a
    test out, use \`skip()\`.`,
  knownAs: ['pest.repeatInvalidValue', 'pest.repeat.invalidValue'],
  check: ({ symbols, types, report }) =>
    onChainedCalls(symbols, TESTS_AND_GROUPS, (link, name) => {
      const [times] = link.arguments.items;
      if (name !== 'repeat' || !times) return;
      const type = types.guaranteed.of(times.value);
      if (type.kind === 'int' && Number(type.value) < 1)
        report(link.name, `repeat() needs at least 1, but is given ${type.value}.`);
    }),
});
