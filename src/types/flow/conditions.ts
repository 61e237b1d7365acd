/** Splits the scope at a condition: the types where it is true, and the types where it is false. */
import { type Binary, type Expression, keywordValue } from '#syntax';
import { BOOL } from '../model/type.ts';
import { withoutNull } from '../model/union.ts';
import { falsyPart, truthyPart } from '../set-operations.ts';
import { applyAssertions } from './assertions.ts';
import { branchOnEquality } from './comparisons.ts';
import { evaluate } from './expressions.ts';
import type { Flow } from './flow.ts';
import { joinScopes, type Scope } from './scope.ts';
import { narrow } from './scope-updates.ts';
import { branchOnInstanceof, branchOnTypeCheck } from './type-checks.ts';

export interface Branches {
  whenTrue: Scope;
  whenFalse: Scope;
}

const AND = ['&&', 'and'];
const OR = ['||', 'or'];
const COMPARISONS = ['===', '!==', '==', '!='];

/**
 * Whether it is `&&`, `||`, `!`, `instanceof`, `isset` or `empty`. These always give a boolean, and
 * are evaluated by `branchOnCondition`.
 */
export function isCondition(node: Expression): boolean {
  if (node.kind === 'binary') return AND.includes(node.operator) || OR.includes(node.operator);
  return (
    node.kind === 'instanceof' ||
    node.kind === 'isset' ||
    node.kind === 'empty' ||
    (node.kind === 'unary' && node.operator === '!')
  );
}

/**
 * Evaluates a condition, and returns a scope for each outcome. The caller sets `flow.scope` to one
 * of them.
 */
export function branchOnCondition(flow: Flow, node: Expression): Branches {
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
      const branches = splitScope(flow);
      for (const operand of node.operands) narrowToNonNull(flow, branches.whenTrue, operand, true);
      return branches;
    }
    default: {
      const { operand } = node as Extract<Expression, { operand: Expression }>;
      const branches = branchOnCondition(flow, operand);
      if (node.kind === 'empty') narrowToNonNull(flow, branches.whenTrue, operand, true);
      return swapBranches(branches);
    }
  }
}

/** Two equal scopes, for the caller to narrow. */
export function splitScope(flow: Flow): Branches {
  return { whenTrue: flow.scope, whenFalse: flow.scope.copy() };
}

export function swapBranches({ whenTrue, whenFalse }: Branches): Branches {
  return { whenTrue: whenFalse, whenFalse: whenTrue };
}

/**
 * Branches on `a && b && c`, or the same with `||`. It loops, since recursion could overflow the
 * stack on a long chain.
 */
function branchOnChain(flow: Flow, node: Binary): Branches {
  const operators = AND.includes(node.operator) ? AND : OR;
  const operands: Expression[] = [];
  let rest: Expression = node;
  for (; rest.kind === 'binary' && operators.includes(rest.operator); rest = rest.left) {
    flow.state.types.set(rest, BOOL);
    operands.push(rest.right);
  }
  const exits = [rest, ...operands.reverse()].map((operand) => {
    const branches = branchOnCondition(flow, operand);
    const { whenTrue: goesOn, whenFalse: stops } =
      operators === AND ? branches : swapBranches(branches);
    flow.scope = goesOn;
    return stops;
  });
  const branches = { whenTrue: flow.scope, whenFalse: joinScopes(flow.system, exits) };
  return operators === AND ? branches : swapBranches(branches);
}

/**
 * Removes `null` from the objects in a chain: if `$a?->b` is not null, neither is `$a`. Under
 * `isset()`, the same goes for `->` and `[]`, and for the whole expression.
 */
export function narrowToNonNull(
  flow: Flow,
  scope: Scope,
  subject: Expression,
  isInIsset: boolean,
): void {
  if (isInIsset) narrow(flow, scope, subject, withoutNull);
  for (let link = subject; 'object' in link || link.kind === 'indexFetch'; ) {
    const base = link.kind === 'indexFetch' ? link.target : link.object;
    if (isInIsset || ('isNullsafe' in link && link.isNullsafe))
      narrow(flow, scope, base, withoutNull);
    link = base;
  }
}

/** Branches on whether an expression is truthy. It has already been evaluated. */
export function branchOnValue(flow: Flow, node: Expression): Branches {
  if (node.kind === 'binary' && COMPARISONS.includes(node.operator)) {
    const branches = branchOnEquality(flow, node.left, node.right, node.operator.length === 3);
    return node.operator.startsWith('!') ? swapBranches(branches) : branches;
  }
  const checked = node.kind === 'call' ? branchOnTypeCheck(flow, node) : undefined;
  if (checked) return checked;
  const branches = splitScope(flow);
  const keyword = keywordValue(node);
  if (keyword !== undefined)
    (keyword ? branches.whenFalse : branches.whenTrue).isUnreachable = true;
  narrow(flow, branches.whenTrue, node, (type) => truthyPart(flow.system, type));
  narrow(flow, branches.whenFalse, node, (type) => falsyPart(flow.system, type));
  narrowToNonNull(flow, branches.whenTrue, node, false);
  applyAssertions(flow, node, 'true', branches.whenTrue);
  applyAssertions(flow, node, 'false', branches.whenFalse);
  return branches;
}
