import { defineRule } from '#analysis';
import { type Call, type Closure, calledName, callsChainedOn } from '#syntax';
import { closureOf, describesAround, onPestCalls } from './calls/pest-calls.ts';

/**
 * These only configure a test. Any other chained method may skip it, as `todo()` does, or may be
 * its real body, as in `it('…')->get('/')->assertOk()`.
 */
const NEUTRAL_METHODS =
  /^(?:with|group|depends|repeat|only|covers\w*|throws(?:if|unless)?|skipon\w+|onlyon\w+|note|issue|ticket|pr|assignee|done)$/;

export const emptyTest = defineRule<{ call: Call; closure: Closure }>({
  id: 'pest/empty-test',
  summary: "A test's closure is empty.",
  explanation: `Such a test checks nothing, and Pest reports it as risky. A test is not reported
    if it is marked \`todo()\`, \`wip()\`, \`skip()\` or \`throwsNoExceptions()\`, or if its
    checks are chained on it, as in \`->get('/')->assertOk()\`.`,
  knownAs: ['pest.emptyTestClosure', 'pest.test.emptyClosure'],
  check: ({ symbols, report }) =>
    onPestCalls(symbols, ['it', 'test'], (call, name) => {
      const closure = closureOf(call);
      if (closure?.kind !== 'closure') return;
      if (closure.body.statements.some(({ kind }) => kind !== 'emptyStatement')) return;
      const links = [call, ...describesAround(symbols, call)].flatMap(callsChainedOn);
      if (!links.every((link) => NEUTRAL_METHODS.test(calledName(link) ?? ''))) return;
      report(call.callee, `The closure of ${name}() is empty, so it tests nothing.`, {
        call,
        closure,
      });
    }),
});
