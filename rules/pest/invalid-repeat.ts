import { defineRule } from '#analysis';
import { pestLinks, TEST_HOLDERS } from './calls/pest-calls.ts';

export const invalidRepeat = defineRule({
  id: 'pest/invalid-repeat',
  summary: '`repeat()` is given less than 1.',
  explanation: 'Pest throws while it loads the file. To leave a test out, use `skip()`.',
  knownAs: ['pest.repeatInvalidValue', 'pest.repeat.invalidValue'],
  check: ({ symbols, types, report }) =>
    pestLinks(symbols, TEST_HOLDERS, (link, name) => {
      const [times] = link.arguments.items;
      if (name !== 'repeat' || !times) return;
      const type = types.guaranteed.of(times.value);
      if (type.kind === 'int' && Number(type.value) < 1)
        report(link.name, `repeat() needs at least 1, but is given ${type.value}.`);
    }),
});
