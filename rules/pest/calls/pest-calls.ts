/** Finds calls of Pest's global functions, such as `it()`. All names here are in lower case. */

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

/** The functions that declare a test. */
export const TEST_FUNCTIONS = ['it', 'test', 'todo', 'arch'];
export const EACH_HOOKS = ['beforeeach', 'aftereach'];
export const ALL_HOOKS = ['beforeall', 'afterall'];
export const CONFIGURATION_FUNCTIONS = ['uses', 'pest'];
/** The functions on which a test's settings can be chained, as in `describe(…)->group('slow')`. */
export const TESTS_AND_GROUPS = [...TEST_FUNCTIONS, 'describe', 'beforeeach'];

/** The name of the Pest function that this node calls, if it is one of `names`. */
export function pestFunctionOf(symbols: Symbols, node: Node | undefined, names: readonly string[]) {
  if (node?.kind !== 'call' || node.callee.kind !== 'name' || node.arguments.isFirstClassCallable)
    return undefined;
  const name = foldCase(node.callee.fallback ?? node.callee.resolved);
  if (!names.includes(name)) return undefined;
  const found = symbols.findFunction(node.callee);
  // A project can have its own `test()` or `it()`. That is not Pest's, unless the project is Pest
  // itself.
  const isAnotherFunction =
    found &&
    (found.name.includes('\\') ||
      (found.place.origin === 'project' &&
        symbols.findClass(TEST_CALL)?.place.origin !== 'project'));
  return isAnotherFunction || isCurrentTestAccessor(node, name) ? undefined : name;
}

/**
 * Inside a function, `test()` without arguments declares nothing. It returns the running test case.
 */
export function isCurrentTestAccessor(call: Call, name: string | undefined): boolean {
  return (
    name === 'test' && call.arguments.items.length === 0 && enclosingFunction(call) !== undefined
  );
}

/** Handlers for each call of one of these Pest functions. */
export function onPestCalls(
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

/**
 * Handlers for each method that is chained on one of these functions, as `->skip()` is on `it(…)`.
 */
export function onChainedCalls(
  symbols: Symbols,
  names: readonly string[],
  handle: (link: MethodCall, name: string) => void,
): Handlers {
  return onPestCalls(symbols, names, (call) => {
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

/**
 * The `describe()` calls around a node, innermost first. Any other enclosing function ends the
 * search.
 */
export function describesAround(symbols: Symbols, node: Node): Call[] {
  const call = callTakingArgument(enclosingFunction(node));
  return pestFunctionOf(symbols, call, ['describe'])
    ? [call as Call, ...describesAround(symbols, call as Call)]
    : [];
}

/** The `it(…)` of `it(…)->with([…])->skip()`. */
export function startOfChain(node: Node): Node {
  let start = node;
  while (start.kind === 'methodCall' || start.kind === 'propertyFetch') start = start.object;
  return start;
}
