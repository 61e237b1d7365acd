/** Narrows types by `===`, `==`, and the cases of a `match` or `switch`. */
import { type Expression, isCallOf, keywordValue, sameName } from '#syntax';
import { isScalar, type Type } from '../model/type.ts';
import { generalize } from '../model/union.ts';
import { falsyPart } from '../set-operations.ts';
import {
  type Branches,
  branchOnCondition,
  branchOnValue,
  isCondition,
  narrowToNonNull,
  splitScope,
  swapBranches,
} from './conditions.ts';
import { evaluate } from './expressions.ts';
import type { Flow } from './flow.ts';
import { joinScopes } from './scope.ts';
import { narrow } from './scope-updates.ts';
import { branchOnType } from './type-checks.ts';

/** Branches on one case of a `match` or `switch`. The subject has already been evaluated. */
export function branchOnIdentity(
  flow: Flow,
  subject: Expression,
  test: Expression,
  isStrict = true,
): Branches {
  if (keywordValue(subject) === true) {
    const branches = branchOnCondition(flow, test);
    if (!isStrict || flow.typeOf(test).kind === 'bool' || flow.system.trustsDocs) return branches;
    // `match (true)` compares strictly, so a value that is truthy but not `true` also goes on to
    // the next arm.
    const whenFalse = joinScopes(flow.system, [branches.whenTrue, branches.whenFalse]).copy();
    return { whenTrue: branches.whenTrue, whenFalse };
  }
  evaluate(flow, test);
  return branchOnEquality(flow, subject, test, isStrict);
}

export function branchOnEquality(
  flow: Flow,
  left: Expression,
  right: Expression,
  isStrict: boolean,
): Branches {
  const isConstantFirst = isOneValue(flow.typeOf(left)) && !isOneValue(flow.typeOf(right));
  const [subject, constant] =
    isConstantFirst || keywordValue(left) !== undefined ? [right, left] : [left, right];
  const value = flow.typeOf(constant);
  const object = objectWhoseClassIs(subject);
  if (object && value.kind === 'classString')
    return branchOnType(flow, object, generalize(value.object), false);
  const keyword = keywordValue(constant);
  // `f() === true` narrows as `f()` does, if `f()` returns a boolean.
  if (typeof keyword === 'boolean' && (!isStrict || flow.typeOf(subject).kind === 'bool')) {
    const branches = isCondition(subject)
      ? branchOnCondition(flow, subject)
      : branchOnValue(flow, subject);
    return keyword ? branches : swapBranches(branches);
  }
  if (isStrict && isOneValue(value)) return branchOnType(flow, subject, value, true);
  const branches = splitScope(flow);
  if (keyword === null) {
    narrow(flow, branches.whenTrue, subject, (type) => falsyPart(flow.system, type));
    narrowToNonNull(flow, branches.whenFalse, subject, true);
  }
  return branches;
}

function isOneValue(type: Type): boolean {
  if (type.kind === 'object') return type.enumCase !== undefined;
  return type.kind === 'null' || (isScalar(type) && type.value !== undefined);
}

/** The `$a` of `$a::class` or `get_class($a)`. */
function objectWhoseClassIs(node: Expression): Expression | undefined {
  if (node.kind === 'classConstantFetch' && node.class.kind !== 'name') {
    return node.name.kind === 'identifier' && sameName(node.name.text, 'class')
      ? node.class
      : undefined;
  }
  const isGetClass = node.kind === 'call' && isCallOf(node, 'get_class');
  return isGetClass ? node.arguments.items[0]?.value : undefined;
}
