import { defineRule } from '#analysis';
import type { Symbols } from '#symbols';
import { calledName, callsChainedOn, descendantsOf, isFunctionLike, type Node } from '#syntax';
import {
  ALL_HOOKS,
  CONFIGURATION,
  closureOf,
  EACH_HOOKS,
  pestCalls,
  pestFunctionOf,
  startOfChain,
} from './calls/pest-calls.ts';

const SET_UP = [...EACH_HOOKS, ...ALL_HOOKS, ...CONFIGURATION, 'dataset', 'covers', 'mutates'];
const CALL_KINDS = ['call', 'methodCall', 'staticCall', 'include', 'eval'];

export const emptyDescribe = defineRule({
  id: 'pest/empty-describe',
  summary: 'A `describe()` has no tests.',
  explanation: `Hooks alone run nothing. A block that calls other code or includes a file is left alone, since that
    may declare tests, and so is one that is marked \`todo()\`.`,
  knownAs: ['pest.describeWithoutTests', 'pest.describe.withoutTests'],
  check: ({ symbols, report }) =>
    pestCalls(symbols, ['describe'], (call) => {
      const closure = closureOf(call);
      if (!closure || callsChainedOn(call).some((link) => calledName(link) === 'todo')) return;
      const code = descendantsOf(closure, (node) => !isFunctionLike(node));
      if (!code.some((node) => mayDeclareTest(symbols, node)))
        report(call.callee, 'This describe() has no tests.');
    }),
});

function mayDeclareTest(symbols: Symbols, node: Node): boolean {
  return CALL_KINDS.includes(node.kind) && !pestFunctionOf(symbols, startOfChain(node), SET_UP);
}
