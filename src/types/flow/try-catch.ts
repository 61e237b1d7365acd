/** Follows the types of variables through `try`, `catch` and `finally`. */
import type { Statement, Try } from '#syntax';
import { objectOf, UNKNOWN } from '../model/type.ts';
import { unionOf } from '../model/union.ts';
import type { Flow } from './flow.ts';
import { joinScopes, type Scope } from './scope.ts';
import { assign, writesIn } from './scope-updates.ts';
import { execute } from './statements.ts';

/**
 * An exception can leave the `try` block at any point, so in a `catch` a variable can have any type
 * that it had inside that block.
 */
export function executeTry(flow: Flow, { body, catches, finally: finallyBlock }: Try): void {
  const earlierJumps = finallyBlock ? pendingJumpsOf(flow) : [];
  const anywhereInTry = flow.scope.copy();
  anywhereInTry.expressionTypes.clear();
  flow.tryScopes.push(anywhereInTry);
  execute(flow, body);
  const ends = [flow.scope];
  const thrown = anywhereInTry.copy();
  for (const handler of catches) {
    flow.scope = thrown.copy();
    if (handler.variable)
      assign(
        flow,
        handler.variable,
        unionOf(handler.types.map(({ resolved }) => objectOf(resolved))),
      );
    execute(flow, handler.body);
    ends.push(flow.scope);
  }
  flow.tryScopes.pop();
  flow.scope = joinScopes(flow.system, ends);
  if (!finallyBlock) return;
  const jumps = pendingJumpsOf(flow).filter((scope) => !earlierJumps.includes(scope));
  executeFinally(flow, finallyBlock, anywhereInTry, jumps);
}

/** The scopes saved at each `break` or `continue` whose loop has not ended yet. */
function pendingJumpsOf({ jumpTargets }: Flow): Scope[] {
  return jumpTargets.flatMap(({ breaks, continues }) => [...breaks, ...continues]);
}

/**
 * Analyses a `finally` block once, for all the ways of entering it. Each way out then keeps its own
 * types, except for the variables that the block sets.
 */
function executeFinally(
  flow: Flow,
  finallyBlock: Statement,
  anywhereInTry: Scope,
  jumps: Scope[],
): void {
  const completed = flow.scope;
  flow.scope = anywhereInTry.copy();
  execute(flow, finallyBlock);
  const changed = [...anywhereInTry.differences(flow.scope), ...writesIn(finallyBlock).keys()];
  for (const exit of [completed, ...jumps]) {
    for (const name of changed) exit.variables.set(name, flow.scope.variables.get(name) ?? UNKNOWN);
    exit.isUnreachable ||= flow.scope.isUnreachable;
    exit.expressionTypes.clear();
  }
  flow.scope = completed;
}
