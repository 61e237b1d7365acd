import { defineRule } from '#analysis';
import { type Call, descendantsOf, isFunctionLike, isThis } from '#syntax';
import { ALL_HOOKS, closureOf, onPestCalls } from './calls/pest-calls.ts';

export const thisInStaticHook = defineRule<Call>({
  id: 'pest/this-in-static-hook',
  summary: '`beforeAll()` or `afterAll()` uses `$this`.',
  explanation: `These hooks run once for the whole file, when no test case exists, so \`$this\` is
    not available. The rule reports the first \`$this\` in each hook. It skips closures inside the
    hook, since other code may bind them.`,
  knownAs: [
    'pest.beforeAllThisUsage',
    'pest.lifecycle.beforeAllThisUsage',
    'pest.lifecycle.afterAllThisUsage',
  ],
  check: ({ file, symbols, report }) =>
    onPestCalls(symbols, ALL_HOOKS, (call) => {
      const closure = closureOf(call);
      const use = closure && descendantsOf(closure, (node) => !isFunctionLike(node)).find(isThis);
      if (use) report(use, `${file.textOf(call.callee)}() has no $this.`, call);
    }),
});
