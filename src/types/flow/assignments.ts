/** Infers what `=`, `=&` and the compound operators such as `+=` store and give. */
import type { Assignment, Expression } from '#syntax';
import { NEVER, type Type, UNKNOWN } from '../model/type.ts';
import { withoutNull } from '../model/union.ts';
import { joinTypes } from '../set-operations.ts';
import { evaluate } from './expressions.ts';
import type { Flow } from './flow.ts';
import { resultOfOperator } from './operators.ts';
import { linkReference, markVolatile, takesReference } from './references.ts';
import { joinScopes } from './scope.ts';
import { assign, storeType } from './scope-updates.ts';

export function evaluateAssignment(flow: Flow, node: Assignment): Type {
  const { operator, target, value } = node;
  if (operator !== '=' && operator !== '=&')
    return asStored(flow, target, evaluateCompound(flow, node));
  const type = evaluate(flow, value);
  if (operator === '=&') bindReference(flow, target, value, type);
  else assign(flow, target, type);
  if (!flow.system.trustsDocs && takesReference(target)) markVolatile(flow, value);
  return asStored(flow, target, type);
}

/**
 * The value of the assignment expression itself. A typed property converts a scalar, so
 * `$this->count = '1'` may give `1`, and that type is not guaranteed. The same goes for a reference
 * to such a property.
 */
function asStored({ system, volatile }: Flow, target: Expression, type: Type): Type {
  const isPlain = target.kind === 'variable' ? !volatile.has(target.name) : target.kind === 'array';
  return system.trustsDocs || isPlain || type.kind === 'array' || type.kind === 'null'
    ? type
    : UNKNOWN;
}

/** Such as `+=` or `??=`. */
function evaluateCompound(flow: Flow, { operator, target, value }: Assignment): Type {
  const old = evaluate(flow, target);
  const skipped = operator === '??=' ? flow.scope.copy() : undefined;
  const operand = evaluate(flow, value);
  if (skipped) flow.scope = joinScopes(flow.system, [skipped, flow.scope]);
  const isFirstValue =
    target.kind === 'variable' &&
    !flow.scope.variables.has(target.name) &&
    flow.root.kind !== 'program';
  const kept = isFirstValue && flow.system.trustsDocs ? NEVER : withoutNull(old);
  const type = skipped
    ? joinTypes(flow.system, [kept, operand])
    : resultOfOperator(flow, operator.slice(0, -1), old, operand);
  storeType(flow, target, type);
  return type;
}

function bindReference(flow: Flow, target: Expression, source: Expression, type: Type): void {
  if (flow.system.trustsDocs && target.kind === 'variable' && source.kind === 'variable') {
    linkReference(flow, target.name, source.name);
    return;
  }
  assign(flow, target, type);
  markVolatile(flow, source);
  if (!flow.system.trustsDocs) markVolatile(flow, target);
}
