/** Follows the types of variables through `try`, `catch` and `finally`. */
import type { Statement, Try } from '#syntax';
import { objectOf, UNKNOWN } from '../model/type.ts';
import { unionOf } from '../model/union.ts';
import type { Flow } from './flow.ts';
import { assign, writesIn } from './places.ts';
import { joinScopes, type Scope } from './scope.ts';
import { execute } from './statements.ts';

/**
 * An exception can leave the `try` block at any point, so in a `catch` a variable can have any type
 * that it had inside that block.
 */
export function executeTry(flow: Flow, { body, catches, finally: cleanup }: Try): void {
  const earlierJumps = cleanup ? jumpsOf(flow) : [];
  const attempt = flow.scope.copy();
  attempt.facts.clear();
  flow.attempts.push(attempt);
  execute(flow, body);
  const ends = [flow.scope];
  const thrown = attempt.copy();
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
  flow.attempts.pop();
  flow.scope = joinScopes(flow.system, ends);
  if (!cleanup) return;
  const jumps = jumpsOf(flow).filter((scope) => !earlierJumps.includes(scope));
  executeCleanup(flow, cleanup, attempt, jumps);
}

/** The scopes saved at each `break` or `continue` whose loop has not ended yet. */
function jumpsOf({ jumpTargets }: Flow): Scope[] {
  return jumpTargets.flatMap(({ breaks, continues }) => [...breaks, ...continues]);
}

/**
 * Analyses a `finally` block once, for all the ways of entering it. Each way out then keeps its own
 * types, except for the variables that the block sets.
 */
function executeCleanup(flow: Flow, cleanup: Statement, attempt: Scope, jumps: Scope[]): void {
  const completed = flow.scope;
  flow.scope = attempt.copy();
  execute(flow, cleanup);
  const changed = [...attempt.differences(flow.scope), ...writesIn(cleanup).keys()];
  for (const exit of [completed, ...jumps]) {
    for (const name of changed) exit.variables.set(name, flow.scope.variables.get(name) ?? UNKNOWN);
    exit.isDead ||= flow.scope.isDead;
    exit.facts.clear();
  }
  flow.scope = completed;
}
