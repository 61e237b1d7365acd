/** What is known when a condition holds, and when it does not. */
import { foldCase, sameName } from '../../syntax/bytes.ts';
import type { Binary, Call, Expression, Instanceof } from '../../syntax/nodes.ts';
import { isCallOf, keywordValue } from '../../syntax/queries.ts';
import { falsyPart, intersect, subtract, truthyPart } from '../combine.ts';
import {
  ANY_ARRAY,
  ANY_ITERABLE,
  ANY_OBJECT,
  BOOL,
  CALLABLE,
  FLOAT,
  INT,
  isOpen,
  isScalar,
  NULL,
  objectOf,
  RESOURCE,
  SCALAR,
  STRING,
  type Type,
} from '../model/type.ts';
import { generalize, mapUnion, union, withoutNull } from '../model/union.ts';
import { instanceTypeOf } from '../receivers.ts';
import { evaluateClass } from './access.ts';
import { applyAssertions } from './assertions.ts';
import { evaluate } from './expressions.ts';
import type { Flow } from './flow.ts';
import { narrow } from './places.ts';
import { joinScopes, type Scope } from './scope.ts';

export interface Branches {
  whenTrue: Scope;
  whenFalse: Scope;
}

const AND = ['&&', 'and'];
const OR = ['||', 'or'];
const COMPARISONS = ['===', '!==', '==', '!='];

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

/** Whether it always gives a boolean that `branch` works out. */
export function isCondition(node: Expression): boolean {
  if (node.kind === 'binary') return AND.includes(node.operator) || OR.includes(node.operator);
  return (
    node.kind === 'instanceof' ||
    node.kind === 'isset' ||
    node.kind === 'empty' ||
    (node.kind === 'unary' && node.operator === '!')
  );
}

/** Evaluates a condition. The caller goes on with one of the two scopes. */
export function branch(flow: Flow, node: Expression): Branches {
  if (!isCondition(node)) {
    evaluate(flow, node);
    return branchOnValue(flow, node);
  }
  flow.state.types.set(node, BOOL);
  switch (node.kind) {
    case 'binary':
      return branchOnChain(flow, node);
    case 'instanceof':
      return branchOnInstanceof(flow, node);
    case 'isset': {
      for (const operand of node.operands) evaluate(flow, operand);
      const branches = split(flow);
      for (const operand of node.operands) narrowToPresent(flow, branches.whenTrue, operand, true);
      return branches;
    }
    default: {
      const { operand } = node as Extract<Expression, { operand: Expression }>;
      const branches = branch(flow, operand);
      if (node.kind === 'empty') narrowToPresent(flow, branches.whenTrue, operand, true);
      return swap(branches);
    }
  }
}

function split(flow: Flow): Branches {
  return { whenTrue: flow.scope, whenFalse: flow.scope.copy() };
}

function swap({ whenTrue, whenFalse }: Branches): Branches {
  return { whenTrue: whenFalse, whenFalse: whenTrue };
}

/** `a && b && c`, or the same with `||`, in a loop however long it is. */
function branchOnChain(flow: Flow, node: Binary): Branches {
  const family = AND.includes(node.operator) ? AND : OR;
  const operands: Expression[] = [];
  let rest: Expression = node;
  for (; rest.kind === 'binary' && family.includes(rest.operator); rest = rest.left) {
    flow.state.types.set(rest, BOOL);
    operands.push(rest.right);
  }
  const exits = [rest, ...operands.reverse()].map((operand) => {
    const branches = branch(flow, operand);
    const { whenTrue: goesOn, whenFalse: stops } = family === AND ? branches : swap(branches);
    flow.scope = goesOn;
    return stops;
  });
  const branches = { whenTrue: flow.scope, whenFalse: joinScopes(flow.system, exits) };
  return family === AND ? branches : swap(branches);
}

function branchOnInstanceof(flow: Flow, node: Instanceof): Branches {
  evaluate(flow, node.operand);
  const wanted = generalize(evaluateClass(flow, node.class));
  const isFixed = node.class.kind === 'name' && node.class.resolved !== 'static';
  return branchOnType(
    flow,
    node.operand,
    isOpen(wanted) ? ANY_OBJECT : wanted,
    isFixed && !isOpen(wanted),
  );
}

/** `isExhaustive`: failing the check shows that the value is not of the type. */
function branchOnType(
  flow: Flow,
  subject: Expression,
  type: Type,
  isExhaustive: boolean,
): Branches {
  const branches = split(flow);
  narrowToType(flow, branches.whenTrue, subject, type);
  if (isExhaustive)
    narrow(flow, branches.whenFalse, subject, (old) => subtract(flow.system, old, type));
  if (type.kind === 'null') narrowToPresent(flow, branches.whenFalse, subject, false);
  else narrowToPresent(flow, branches.whenTrue, subject, false);
  return branches;
}

/** A check that passes against the declared type shows the declaration to be wrong. */
export function narrowToType(flow: Flow, scope: Scope, subject: Expression, type: Type): void {
  narrow(flow, scope, subject, (old) => {
    const both = intersect(flow.system, old, type);
    return both.kind === 'never' && type.kind === 'object' && !type.enumCase ? type : both;
  });
}

/** If `$a?->b` is not null, neither is `$a`. Under `isset` the same goes for `->` and `[]`. */
function narrowToPresent(flow: Flow, scope: Scope, subject: Expression, isInIsset: boolean): void {
  if (isInIsset) narrow(flow, scope, subject, withoutNull);
  for (let link = subject; 'object' in link || link.kind === 'indexFetch'; ) {
    const base = link.kind === 'indexFetch' ? link.target : link.object;
    if (isInIsset || ('isNullsafe' in link && link.isNullsafe))
      narrow(flow, scope, base, withoutNull);
    link = base;
  }
}

/** For an expression that has been evaluated. */
function branchOnValue(flow: Flow, node: Expression): Branches {
  if (node.kind === 'binary' && COMPARISONS.includes(node.operator)) {
    const branches = branchOnEquality(flow, node.left, node.right, node.operator.length === 3);
    return node.operator.startsWith('!') ? swap(branches) : branches;
  }
  const checked = node.kind === 'call' ? branchOnTypeCheck(flow, node) : undefined;
  if (checked) return checked;
  const branches = split(flow);
  const keyword = keywordValue(node);
  if (keyword !== undefined) (keyword ? branches.whenFalse : branches.whenTrue).isDead = true;
  narrow(flow, branches.whenTrue, node, (type) => truthyPart(flow.system, type));
  narrow(flow, branches.whenFalse, node, (type) => falsyPart(flow.system, type));
  narrowToPresent(flow, branches.whenTrue, node, false);
  applyAssertions(flow, node, 'true', branches.whenTrue);
  applyAssertions(flow, node, 'false', branches.whenFalse);
  return branches;
}

function branchOnTypeCheck(
  flow: Flow,
  { callee, arguments: { items } }: Call,
): Branches | undefined {
  const [subject, second, third] = items;
  if (callee.kind !== 'name' || !subject || items.some(({ name, isSpread }) => name || isSpread))
    return undefined;
  const name = foldCase(flow.system.symbols.findFunction(callee)?.name ?? '');
  const type = TYPE_CHECKS.get(name);
  if (type) return branchOnType(flow, subject.value, type, name !== 'is_callable');
  if (name === 'is_resource') return branchOnType(flow, subject.value, RESOURCE, false);
  if (name === 'is_numeric')
    return branchOnType(flow, subject.value, union(INT, FLOAT, STRING), false);
  if ((name !== 'is_a' && name !== 'is_subclass_of') || !second) return undefined;
  const object = generalize(instanceTypeOf(flow.typeOf(second.value), flow.self));
  if (isOpen(object)) return undefined;
  const allowsString = third ? keywordValue(third.value) !== false : name === 'is_subclass_of';
  const branches = split(flow);
  const className: Type = { kind: 'classString', object };
  narrow(flow, branches.whenTrue, subject.value, (old) =>
    mapUnion(old, (member) =>
      intersect(flow.system, member, allowsString ? union(object, className) : object),
    ),
  );
  return branches;
}

/** One case of a `match` or `switch` whose subject has been evaluated. */
export function branchOnIdentity(
  flow: Flow,
  subject: Expression,
  test: Expression,
  isStrict = true,
): Branches {
  if (keywordValue(subject) === true) {
    const branches = branch(flow, test);
    if (!isStrict || flow.typeOf(test).kind === 'bool' || flow.system.trustsDocs) return branches;
    // `match` also passes over a value that is only truthy.
    const whenFalse = joinScopes(flow.system, [branches.whenTrue, branches.whenFalse]).copy();
    return { whenTrue: branches.whenTrue, whenFalse };
  }
  evaluate(flow, test);
  return branchOnEquality(flow, subject, test, isStrict);
}

function branchOnEquality(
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
  // `f() === true` is the condition `f()`, where that gives a boolean.
  if (typeof keyword === 'boolean' && (!isStrict || flow.typeOf(subject).kind === 'bool')) {
    const branches = isCondition(subject) ? branch(flow, subject) : branchOnValue(flow, subject);
    return keyword ? branches : swap(branches);
  }
  if (isStrict && isOneValue(value)) return branchOnType(flow, subject, value, true);
  const branches = split(flow);
  if (keyword === null) {
    narrow(flow, branches.whenTrue, subject, (type) => falsyPart(flow.system, type));
    narrowToPresent(flow, branches.whenFalse, subject, true);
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
