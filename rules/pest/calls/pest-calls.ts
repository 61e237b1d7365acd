/** Calls of Pest's functions, and the chains on them. */

import type { Handlers } from '#analysis';
import type { Symbols } from '#symbols';
import {
  type Call,
  calledName,
  callsChainedOn,
  callTakingArgument,
  type Expression,
  enclosingFunction,
  foldCase,
  type MethodCall,
  type Node,
} from '#syntax';
import { type AnyClosure, isClosure } from '#types';

export const PEST = 'pestphp/pest';
export const TEST_CALL = 'Pest\\PendingCalls\\TestCall';

/** The functions that declare a test. Their names, like all here, are in lower case. */
export const TESTS = ['it', 'test', 'todo', 'arch'];
export const EACH_HOOKS = ['beforeeach', 'aftereach'];
export const ALL_HOOKS = ['beforeall', 'afterall'];
export const CONFIGURATION = ['uses', 'pest'];
/** What is chained on these applies to tests. */
export const TEST_HOLDERS = [...TESTS, 'describe', 'beforeeach'];

/** Which of these functions of Pest's a node calls, if any. */
export function pestFunctionOf(symbols: Symbols, node: Node | undefined, names: readonly string[]) {
  if (node?.kind !== 'call' || node.callee.kind !== 'name' || node.arguments.isFirstClassCallable)
    return undefined;
  const name = foldCase(node.callee.fallback ?? node.callee.resolved);
  if (!names.includes(name)) return undefined;
  const found = symbols.findFunction(node.callee);
  // A function of the project's own is Pest's only if the project is Pest.
  const isAnother =
    found &&
    (found.name.includes('\\') ||
      (found.place.origin === 'project' &&
        symbols.findClass(TEST_CALL)?.place.origin !== 'project'));
  return isAnother || isRunningTest(node, name) ? undefined : name;
}

/** Inside a test, a bare `test()` gives the test case, and declares nothing. */
export function isRunningTest(call: Call, name: string | undefined): boolean {
  return (
    name === 'test' && call.arguments.items.length === 0 && enclosingFunction(call) !== undefined
  );
}

export function pestCalls(
  symbols: Symbols,
  names: readonly string[],
  handle: (call: Call, name: string) => void,
): Handlers {
  return {
    call(call) {
      const name = pestFunctionOf(symbols, call, names);
      if (name) handle(call, name);
    },
  };
}

/** Hands over each method that is chained on one of these functions. */
export function pestLinks(
  symbols: Symbols,
  names: readonly string[],
  handle: (link: MethodCall, name: string) => void,
): Handlers {
  return pestCalls(symbols, names, (call) => {
    for (const link of callsChainedOn(call)) handle(link, calledName(link) ?? '');
  });
}

export function closureOf(call: Call | MethodCall): AnyClosure | undefined {
  return call.arguments.items.map(({ value }) => value).find(isClosure);
}

export function descriptionOf({ arguments: { items } }: Call): Expression | undefined {
  const argument = items.find(({ name }) => name?.text === 'description') ?? items[0];
  return argument && !argument.isSpread ? argument.value : undefined;
}

/** The `describe` blocks that a call stands in, innermost first, with no other function between. */
export function describesAround(symbols: Symbols, node: Node): Call[] {
  const call = callTakingArgument(enclosingFunction(node));
  return pestFunctionOf(symbols, call, ['describe'])
    ? [call as Call, ...describesAround(symbols, call as Call)]
    : [];
}

/** The start of a chain of methods and properties. */
export function startOfChain(node: Node): Node {
  let start = node;
  while (start.kind === 'methodCall' || start.kind === 'propertyFetch') start = start.object;
  return start;
}
