/** Narrows types by `instanceof` and by functions such as `is_string()` and `is_a()`. */
import { type Call, type Expression, foldCase, type Instanceof, keywordValue } from '#syntax';
import {
  ANY_ARRAY,
  ANY_ITERABLE,
  ANY_OBJECT,
  BOOL,
  CALLABLE,
  FLOAT,
  INT,
  isMixedOrUnknown,
  NULL,
  objectOf,
  RESOURCE,
  SCALAR,
  STRING,
  type Type,
} from '../model/type.ts';
import { generalize, mapUnion, union } from '../model/union.ts';
import { instanceTypeOf } from '../receivers.ts';
import { intersect, subtract } from '../set-operations.ts';
import { evaluateClass } from './access.ts';
import { type Branches, narrowToNonNull, splitScope } from './conditions.ts';
import { evaluate } from './expressions.ts';
import type { Flow } from './flow.ts';
import type { Scope } from './scope.ts';
import { narrow } from './scope-updates.ts';

const TYPE_CHECKS = new Map<string, Type>([
  ['is_null', NULL],
  ['is_string', STRING],
  ['is_int', INT],
  ['is_integer', INT],
  ['is_long', INT],
  ['is_float', FLOAT],
  ['is_double', FLOAT],
  ['is_bool', BOOL],
  ['is_scalar', SCALAR],
  ['is_array', ANY_ARRAY],
  ['is_object', ANY_OBJECT],
  ['is_iterable', ANY_ITERABLE],
  ['is_callable', CALLABLE],
  ['is_countable', union(ANY_ARRAY, objectOf('Countable'))],
]);

export function branchOnInstanceof(flow: Flow, node: Instanceof): Branches {
  evaluate(flow, node.operand);
  const wanted = generalize(evaluateClass(flow, node.class));
  const isFixed = node.class.kind === 'name' && node.class.resolved !== 'static';
  return branchOnType(
    flow,
    node.operand,
    isMixedOrUnknown(wanted) ? ANY_OBJECT : wanted,
    isFixed && !isMixedOrUnknown(wanted),
  );
}

export function branchOnTypeCheck(
  flow: Flow,
  { callee, arguments: { items } }: Call,
): Branches | undefined {
  const [subject, second, third] = items;
  if (callee.kind !== 'name' || !subject || items.some(({ name, isSpread }) => name || isSpread))
    return undefined;
  const name = foldCase(flow.system.findFunction(callee)?.name ?? '');
  const type = TYPE_CHECKS.get(name);
  if (type) return branchOnType(flow, subject.value, type, name !== 'is_callable');
  if (name === 'is_resource') return branchOnType(flow, subject.value, RESOURCE, false);
  if (name === 'is_numeric')
    return branchOnType(flow, subject.value, union(INT, FLOAT, STRING), false);
  if ((name !== 'is_a' && name !== 'is_subclass_of') || !second) return undefined;
  const object = generalize(instanceTypeOf(flow.typeOf(second.value), flow.self));
  if (isMixedOrUnknown(object)) return undefined;
  const allowsString = third ? keywordValue(third.value) !== false : name === 'is_subclass_of';
  const branches = splitScope(flow);
  const className: Type = { kind: 'classString', object };
  narrow(flow, branches.whenTrue, subject.value, (old) =>
    mapUnion(old, (member) =>
      intersect(flow.system, member, allowsString ? union(object, className) : object),
    ),
  );
  return branches;
}

/**
 * Branches on a check for one type. `isExhaustive` says that every value of the type passes, so the
 * type can be removed where the check fails. `is_numeric()` is not exhaustive for strings.
 */
export function branchOnType(
  flow: Flow,
  subject: Expression,
  type: Type,
  isExhaustive: boolean,
): Branches {
  const branches = splitScope(flow);
  narrowToType(flow, branches.whenTrue, subject, type);
  if (isExhaustive)
    narrow(flow, branches.whenFalse, subject, (old) => subtract(flow.system, old, type));
  if (type.kind === 'null') narrowToNonNull(flow, branches.whenFalse, subject, false);
  else narrowToNonNull(flow, branches.whenTrue, subject, false);
  return branches;
}

/**
 * Narrows an expression to a type. If `instanceof` passes although the declared type rules that
 * class out, the declaration is wrong, and the checked class wins.
 */
export function narrowToType(flow: Flow, scope: Scope, subject: Expression, type: Type): void {
  narrow(flow, scope, subject, (old) => {
    const both = intersect(flow.system, old, type);
    return both.kind === 'never' && type.kind === 'object' && !type.enumCase ? type : both;
  });
}
