import { defineRule } from '#analysis';
import type { Call } from '#syntax';
import { ALL_HOOKS, describesAround, onPestCalls } from './calls/pest-calls.ts';

export const hookInDescribe = defineRule<Call>({
  id: 'pest/hook-in-describe',
  summary: '`beforeAll()` or `afterAll()` is used inside a `describe()`.',
  explanation: `Pest throws an exception for these hooks inside \`describe()\`. Move the hook to
    the top level of the file, or use \`beforeEach()\` or \`afterEach()\`.`,
  knownAs: [
    'pest.beforeAllInDescribe',
    'pest.afterAllInDescribe',
    'pest.describe.beforeAllDisallowed',
    'pest.describe.afterAllDisallowed',
  ],
  check: ({ file, symbols, report }) =>
    onPestCalls(symbols, ALL_HOOKS, (call) => {
      if (describesAround(symbols, call).length === 0) return;
      report(call.callee, `${file.textOf(call.callee)}() cannot be used inside describe().`, call);
    }),
});
