import { defineRule } from '#analysis';
import { type Call, descendantsOf, isFunctionLike, isThis } from '#syntax';
import { ALL_HOOKS, closureOf, pestCalls } from './calls/pest-calls.ts';

export const thisInStaticHook = defineRule<Call>({
  id: 'pest/this-in-static-hook',
  summary: '`beforeAll()` or `afterAll()` uses `$this`.',
  explanation: `These hooks run once a file, when there is no test case. The first \`$this\` of a hook is reported.
    A closure inside the hook is left alone, since something else may bind it.`,
  knownAs: [
    'pest.beforeAllThisUsage',
    'pest.lifecycle.beforeAllThisUsage',
    'pest.lifecycle.afterAllThisUsage',
  ],
  check: ({ file, symbols, report }) =>
    pestCalls(symbols, ALL_HOOKS, (call) => {
      const closure = closureOf(call);
      const use = closure && descendantsOf(closure, (node) => !isFunctionLike(node)).find(isThis);
      if (use) report(use, `${file.textOf(call.callee)}() has no $this.`, call);
    }),
});
