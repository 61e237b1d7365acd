import { defineRule } from '#analysis';
import type { Symbols } from '#symbols';
import { calledName, callsChainedOn, descendantsOf, isFunctionLike, type Node } from '#syntax';
import {
  ALL_HOOKS,
  CONFIGURATION_FUNCTIONS,
  closureOf,
  EACH_HOOKS,
  onPestCalls,
  pestFunctionOf,
  startOfChain,
} from './calls/pest-calls.ts';

const SET_UP_FUNCTIONS = [
  ...EACH_HOOKS,
  ...ALL_HOOKS,
  ...CONFIGURATION_FUNCTIONS,
  'dataset',
  'covers',
  'mutates',
];
const CALL_KINDS = ['call', 'methodCall', 'staticCall', 'include', 'eval'];

export const emptyDescribe = defineRule({
  id: 'pest/empty-describe',
  summary: 'A `describe()` has no tests.',
  explanation: `A \`describe()\` that is empty or holds only hooks runs nothing. A block that
    calls other code or includes a file is not reported, since that code may declare tests. Nor is
    a block that is marked \`todo()\`.`,
  knownAs: ['pest.describeWithoutTests', 'pest.describe.withoutTests'],
  check: ({ symbols, report }) =>
    onPestCalls(symbols, ['describe'], (call) => {
      const closure = closureOf(call);
      if (!closure || callsChainedOn(call).some((link) => calledName(link) === 'todo')) return;
      const code = descendantsOf(closure, (node) => !isFunctionLike(node));
      if (!code.some((node) => mayDeclareTest(symbols, node)))
        report(call.callee, 'This describe() has no tests.');
    }),
});

function mayDeclareTest(symbols: Symbols, node: Node): boolean {
  return (
    CALL_KINDS.includes(node.kind) && !pestFunctionOf(symbols, startOfChain(node), SET_UP_FUNCTIONS)
  );
}
