/**
 * Narrows types by `assert()`, and by the `@phpstan-assert`, `-assert-if-true` and
 * `-assert-if-false` tags of a called function.
 */
import type { Expression } from '#syntax';
import { methodOn, propertyTypeOn } from '../members.ts';
import { type Assertion, isMixedOrUnknown, type Type, UNKNOWN } from '../model/type.ts';
import { mapUnion, withoutNull } from '../model/union.ts';
import { intersect, subtract } from '../set-operations.ts';
import { branchOnCondition } from './conditions.ts';
import type { BoundAssertion, Flow } from './flow.ts';
import type { Scope } from './scope.ts';
import { expressionKeyOf, narrow } from './scope-updates.ts';
import { narrowToType } from './type-checks.ts';

/**
 * Applies a call's unconditional assertions now. The `-if-true` and `-if-false` ones are kept for
 * when its result is tested.
 */
export function noteAssertions(
  flow: Flow,
  call: Expression,
  assertions: readonly Assertion[],
  expressionFor: (name: string) => Expression | undefined,
): void {
  const bound = assertions.flatMap((assertion) => {
    const [, name = '', suffix = ''] = /^\$([^-]+)(.*)$/.exec(assertion.subject) ?? [];
    const expression = expressionFor(name);
    return expression && !isMixedOrUnknown(assertion.type)
      ? { ...assertion, expression, suffix }
      : [];
  });
  flow.assertions.set(call, bound);
  for (const assertion of bound.filter(({ when }) => when === 'always')) {
    const { type, expression, suffix, isNegated } = assertion;
    if (type.kind !== 'bool' || type.value === undefined || suffix)
      apply(flow, flow.scope, assertion, isNegated);
    else if (!isNegated) assume(flow, expression, type.value === true);
    else apply(flow, flow.scope, assertion, true);
  }
}

/** Continues as if a condition had this outcome, as after `assert($a instanceof User)`. */
export function assume(flow: Flow, condition: Expression, holds: boolean): void {
  const wasUnreachable = flow.scope.isUnreachable;
  const { whenTrue, whenFalse } = branchOnCondition(flow, condition);
  flow.scope = holds ? whenTrue : whenFalse;
  // The code after `assert(false)` is still reachable, since production turns assertions off.
  flow.scope.isUnreachable = wasUnreachable;
}

export function applyAssertions(
  flow: Flow,
  call: Expression,
  result: 'true' | 'false',
  scope: Scope,
): void {
  for (const assertion of flow.assertions.get(call) ?? []) {
    if (assertion.when === result) apply(flow, scope, assertion, assertion.isNegated);
    else if (assertion.when !== 'always' && !assertion.isOneWay)
      apply(flow, scope, assertion, !assertion.isNegated);
  }
}

function apply(
  flow: Flow,
  scope: Scope,
  { expression, suffix, type }: BoundAssertion,
  isNegated: boolean,
): void {
  const change = (old: Type) => (isNegated ? subtract : intersect)(flow.system, old, type);
  if (!suffix) {
    if (isNegated) narrow(flow, scope, expression, change);
    else narrowToType(flow, scope, expression, type);
    return;
  }
  const base = expressionKeyOf(expression);
  const [, name, call = ''] = /^->([^-(]+)(\(\))?$/.exec(suffix) ?? [];
  if (!base || !name) return;
  const key = `${base}->${name} ${call}`;
  const declared = mapUnion(withoutNull(flow.typeOf(expression)), (receiver) =>
    call
      ? (methodOn(flow.system, receiver, name, flow.self)?.signature.returnType ?? UNKNOWN)
      : propertyTypeOn(flow.system, receiver, name, flow.self),
  );
  scope.expressionTypes.set(key, change(scope.expressionTypes.get(key) ?? declared));
}
