import { defineRule } from '#analysis';
import { type Call, type Closure, calledName, callsChainedOn } from '#syntax';
import { closureOf, describesAround, pestCalls } from './calls/pest-calls.ts';

/** Any other method either says that the test does not run, or is its work. */
const SETTINGS =
  /^(?:with|group|depends|repeat|only|covers\w*|throws(?:if|unless)?|skipon\w+|onlyon\w+|note|issue|ticket|pr|assignee|done)$/;

export const emptyTest = defineRule<{ call: Call; closure: Closure }>({
  id: 'pest/empty-test',
  summary: "A test's closure is empty.",
  explanation: `It checks nothing, and Pest calls it risky. A test that is marked \`todo()\`, \`wip()\`, \`skip()\` or
    \`throwsNoExceptions()\`, or whose work is chained on it, is left alone.`,
  knownAs: ['pest.emptyTestClosure', 'pest.test.emptyClosure'],
  check: ({ symbols, report }) =>
    pestCalls(symbols, ['it', 'test'], (call, name) => {
      const closure = closureOf(call);
      if (closure?.kind !== 'closure') return;
      if (closure.body.statements.some(({ kind }) => kind !== 'emptyStatement')) return;
      const links = [call, ...describesAround(symbols, call)].flatMap(callsChainedOn);
      if (!links.every((link) => SETTINGS.test(calledName(link) ?? ''))) return;
      report(call.callee, `The closure of ${name}() is empty, so it tests nothing.`, {
        call,
        closure,
      });
    }),
});
