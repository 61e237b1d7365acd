import { defineRule } from '#analysis';
import type { Call } from '#syntax';
import { ALL_HOOKS, describesAround, pestCalls } from './calls/pest-calls.ts';

export const hookInDescribe = defineRule<Call>({
  id: 'pest/hook-in-describe',
  summary: '`beforeAll()` or `afterAll()` stands in a `describe()`.',
  explanation: 'Pest throws there. Move the hook to the top of the file, or run it for each test.',
  knownAs: [
    'pest.beforeAllInDescribe',
    'pest.afterAllInDescribe',
    'pest.describe.beforeAllDisallowed',
    'pest.describe.afterAllDisallowed',
  ],
  check: ({ file, symbols, report }) =>
    pestCalls(symbols, ALL_HOOKS, (call) => {
      if (describesAround(symbols, call).length === 0) return;
      report(call.callee, `${file.textOf(call.callee)}() cannot be used inside describe().`, call);
    }),
});
