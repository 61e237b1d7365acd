import { defineRule } from '#analysis';
import { knownString } from './calls/known-string.ts';
import { CONFIGURATION_FUNCTIONS, onChainedCalls, TESTS_AND_GROUPS } from './calls/pest-calls.ts';

const BLANK = /^[ \t\r\n\v\0]*$/;

export const invalidGroup = defineRule({
  id: 'pest/invalid-group',
  summary: '`group()` is given no name, or a blank one.',
  explanation: `Such a group cannot be selected with \`--group\`. The rule checks \`group()\` on
      tests, \`describe()\`, \`uses()\` and \`pest()\`.`,
  knownAs: ['pest.invalidGroupName', 'pest.group.invalidName'],
  check: ({ symbols, types, report }) =>
    onChainedCalls(symbols, [...TESTS_AND_GROUPS, ...CONFIGURATION_FUNCTIONS], (link, name) => {
      if (name !== 'group') return;
      const groups = link.arguments.items.map(({ value }) => knownString(types, value));
      if (groups.length === 0) report(link.name, 'group() is given no name.');
      else if (groups.some((group) => group !== undefined && BLANK.test(group)))
        report(link.name, 'group() is given a blank name.');
    }),
});
