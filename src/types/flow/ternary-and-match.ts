/** Infers the type of `$a ? $b : $c` and of `match`: the union of their branches. */
import type { Expression, Match, Ternary } from '#syntax';
import { type Type, UNKNOWN } from '../model/type.ts';
import { joinTypes, truthyPart } from '../set-operations.ts';
import { branchOnIdentity } from './comparisons.ts';
import { branchOnCondition } from './conditions.ts';
import { evaluate } from './expressions.ts';
import type { Flow } from './flow.ts';
import { joinScopes, type Scope } from './scope.ts';

interface Outcome {
  type: Type;
  scope: Scope;
}

export function evaluateTernary(flow: Flow, { condition, consequent, alternate }: Ternary): Type {
  const { whenTrue, whenFalse } = branchOnCondition(flow, condition);
  const first = consequent
    ? evaluateIn(flow, whenTrue, consequent)
    : { type: truthyPart(flow.system, flow.typeOf(condition)), scope: whenTrue };
  return joinOutcomes(flow, [first, evaluateIn(flow, whenFalse, alternate)]);
}

export function evaluateMatch(flow: Flow, { subject, arms }: Match): Type {
  evaluate(flow, subject);
  const outcomes: Outcome[] = [];
  for (const { conditions, value } of arms.filter((arm) => arm.conditions.length > 0)) {
    const entries = conditions.map((condition) => {
      const { whenTrue, whenFalse } = branchOnIdentity(flow, subject, condition);
      flow.scope = whenFalse;
      return whenTrue;
    });
    const unmatched = flow.scope;
    outcomes.push(evaluateIn(flow, joinScopes(flow.system, entries), value));
    flow.scope = unmatched;
  }
  const fallback = arms.find((arm) => arm.conditions.length === 0);
  if (fallback) outcomes.push(evaluateIn(flow, flow.scope, fallback.value));
  return outcomes.length > 0 ? joinOutcomes(flow, outcomes) : UNKNOWN;
}

function evaluateIn(flow: Flow, scope: Scope, expression: Expression): Outcome {
  flow.scope = scope;
  return { type: evaluate(flow, expression), scope: flow.scope };
}

function joinOutcomes(flow: Flow, outcomes: Outcome[]): Type {
  flow.scope = joinScopes(
    flow.system,
    outcomes.map(({ scope }) => scope),
  );
  return joinTypes(
    flow.system,
    outcomes.map(({ type }) => type),
  );
}
