import { defineRule } from '#analysis';
import type { Modifier } from '#syntax';
import { closureOf, EACH_HOOKS, onPestCalls } from './calls/pest-calls.ts';

export const staticClosure = defineRule<Modifier>({
  id: 'pest/static-closure',
  summary: 'The closure of a test, `beforeEach()` or `afterEach()` is static.',
  explanation: `Pest binds \`$this\` to the test case in these closures. A static closure cannot
    be bound, so Pest stops with an error.`,
  knownAs: ['pest.staticTestClosure', 'pest.test.staticClosure'],
  check: ({ file, symbols, report }) =>
    onPestCalls(symbols, ['it', 'test', 'arch', ...EACH_HOOKS], (call) => {
      const modifier = closureOf(call)?.modifiers.find(({ name }) => name === 'static');
      if (!modifier) return;
      report(
        modifier,
        `The closure of ${file.textOf(call.callee)}() must not be static.`,
        modifier,
      );
    }),
});
