import type {
  ArrayLiteral,
  Assignment,
  Cast,
  Expression,
  Match,
  Ternary,
  Yield,
} from '../../syntax/nodes.ts';
import { join, truthyPart } from '../combine.ts';
import { arrayWith, iterationOf, storedKeyOf, withSpread } from '../elements.ts';
import { argumentsAs } from '../generics.ts';
import {
  ANY_ARRAY,
  ANY_OBJECT,
  BOOL,
  classNameOf,
  EMPTY_ARRAY,
  FALSE,
  FLOAT,
  INT,
  NEVER,
  NULL,
  objectOf,
  STRING,
  type Type,
  UNKNOWN,
  VOID,
} from '../model/type.ts';
import { generalize, mapUnion, union, withoutNull } from '../model/union.ts';
import {
  evaluateClassConstant,
  evaluateConstant,
  evaluateIndex,
  evaluateProperty,
} from './access.ts';
import { evaluateCall, evaluateMethodCall, evaluateNew, evaluateStaticCall } from './calls.ts';
import { branch, branchOnIdentity, isCondition } from './conditions.ts';
import type { Flow } from './flow.ts';
import { evaluateClosure } from './functions.ts';
import {
  evaluateBinary,
  evaluateInterpolation,
  evaluateUnary,
  resultOfOperator,
} from './operators.ts';
import {
  assign,
  expose,
  forgetAllVariables,
  link,
  setVariable,
  store,
  takesReference,
  writesIn,
} from './places.ts';
import { joinScopes, type Scope } from './scope.ts';

/** A chain of calls can be any length, but the stack cannot. */
const MAX_DEPTH = 300;

/** Moves the flow past an expression, and notes its type. */
export function evaluate(flow: Flow, expression: Expression): Type {
  if (flow.depth > MAX_DEPTH) {
    for (const name of writesIn(expression).keys()) setVariable(flow, name, UNKNOWN);
    return UNKNOWN;
  }
  flow.depth++;
  const type = typeOfExpression(flow, expression);
  flow.depth--;
  // A value that narrowing has left with no type at all shows a wrong docblock, not dead code.
  const isContradiction = type.kind === 'never' && !flow.scope.isDead;
  flow.state.types.set(expression, isContradiction ? UNKNOWN : type);
  return isContradiction ? UNKNOWN : type;
}

function typeOfExpression(flow: Flow, node: Expression): Type {
  if (isCondition(node)) {
    const { whenTrue, whenFalse } = branch(flow, node);
    flow.scope = joinScopes(flow.system, [whenTrue, whenFalse]);
    return BOOL;
  }
  switch (node.kind) {
    case 'variable':
      return (!flow.untracked.has(node.name) && flow.scope.variables.get(node.name)) || UNKNOWN;
    case 'string':
    case 'int':
    case 'float':
      return { kind: node.kind, value: node.value };
    case 'methodCall':
      return evaluateMethodCall(flow, node);
    case 'call':
      return evaluateCall(flow, node);
    case 'staticCall':
      return evaluateStaticCall(flow, node);
    case 'new':
      return evaluateNew(flow, node);
    case 'propertyFetch':
    case 'staticPropertyFetch':
      return evaluateProperty(flow, node);
    case 'indexFetch':
      return evaluateIndex(flow, node);
    case 'constantFetch':
      return evaluateConstant(flow, node);
    case 'classConstantFetch':
      return evaluateClassConstant(flow, node);
    case 'assignment':
      return evaluateAssignment(flow, node);
    case 'array':
      return evaluateArray(flow, node);
    case 'closure':
    case 'arrowFunction':
      return evaluateClosure(flow, node);
    case 'binary':
      return evaluateBinary(flow, node);
    case 'unary':
    case 'update':
      return evaluateUnary(flow, node);
    case 'ternary':
      return evaluateTernary(flow, node);
    case 'match':
      return evaluateMatch(flow, node);
    case 'cast':
      return typeOfCast(node, evaluate(flow, node.operand));
    case 'clone':
      return evaluate(flow, node.operand);
    case 'yield':
      return evaluateYield(flow, node);
    default:
      return typeOfRareExpression(flow, node);
  }
}

function typeOfRareExpression(flow: Flow, node: Expression): Type {
  const operand = 'operand' in node ? evaluate(flow, node.operand) : UNKNOWN;
  switch (node.kind) {
    case 'interpolation':
      return evaluateInterpolation(flow, node.parts);
    case 'shellCommand':
      evaluateInterpolation(flow, node.parts);
      return union(STRING, FALSE, NULL);
    case 'magicConstant':
      if (node.name === '__CLASS__' && flow.self && flow.self.kind !== 'trait')
        return classNameOf(flow.self.name);
      return node.name === '__LINE__' ? INT : STRING;
    case 'exit':
    case 'throw':
      if (node.kind === 'exit' && node.arguments?.isFirstClassCallable) return objectOf('Closure');
      for (const { value } of (node.kind === 'exit' && node.arguments?.items) || [])
        evaluate(flow, value);
      flow.scope.isDead = true;
      return NEVER;
    case 'yieldFrom':
      flow.yields.push(iterationOf(flow.system, operand));
      return (
        (operand.kind === 'object' && argumentsAs(flow.system, operand, 'Generator')?.[3]) ||
        UNKNOWN
      );
    case 'include':
    case 'eval':
      // The other code runs in this scope, though it rarely changes a variable that is set.
      if (!flow.system.trustsDocs) forgetAllVariables(flow);
      return UNKNOWN;
    case 'print':
      return INT;
    default:
      return UNKNOWN;
  }
}

function evaluateAssignment(flow: Flow, node: Assignment): Type {
  const { operator, target, value } = node;
  if (operator !== '=' && operator !== '=&')
    return asStored(flow, target, evaluateCompound(flow, node));
  const type = evaluate(flow, value);
  if (operator === '=&') bindReference(flow, target, value, type);
  else assign(flow, target, type);
  if (!flow.system.trustsDocs && takesReference(target)) expose(flow, value);
  return asStored(flow, target, type);
}

/** A typed property, or a reference to one, converts a scalar, and the assignment gives the result. */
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
    ? join(flow.system, [kept, operand])
    : resultOfOperator(flow, operator.slice(0, -1), old, operand);
  store(flow, target, type);
  return type;
}

function bindReference(flow: Flow, target: Expression, source: Expression, type: Type): void {
  if (flow.system.trustsDocs && target.kind === 'variable' && source.kind === 'variable') {
    link(flow, target.name, source.name);
    return;
  }
  assign(flow, target, type);
  expose(flow, source);
  if (!flow.system.trustsDocs) expose(flow, target);
}

function evaluateArray(flow: Flow, { items }: ArrayLiteral): Type {
  let array = EMPTY_ARRAY;
  for (const item of items) {
    if (!item) continue;
    const key = item.key ? storedKeyOf(flow.system, evaluate(flow, item.key)) : undefined;
    const value = evaluate(flow, item.value);
    if (item.isReference) expose(flow, item.value);
    const element = item.isReference ? UNKNOWN : array.shape ? value : generalize(value);
    array = item.isSpread ? withSpread(flow.system, array, value) : arrayWith(array, key, element);
  }
  return array;
}

function evaluateTernary(flow: Flow, { condition, consequent, alternate }: Ternary): Type {
  const { whenTrue, whenFalse } = branch(flow, condition);
  const first = consequent
    ? evaluateIn(flow, whenTrue, consequent)
    : { type: truthyPart(flow.system, flow.typeOf(condition)), scope: whenTrue };
  return joinOutcomes(flow, [first, evaluateIn(flow, whenFalse, alternate)]);
}

function evaluateMatch(flow: Flow, { subject, arms }: Match): Type {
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

interface Outcome {
  type: Type;
  scope: Scope;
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
  return join(
    flow.system,
    outcomes.map(({ type }) => type),
  );
}

function evaluateYield(flow: Flow, { key, value }: Yield): Type {
  flow.yields.push({
    key: key ? evaluate(flow, key) : INT,
    value: value ? evaluate(flow, value) : NULL,
  });
  const isByReference = 'returnsReference' in flow.root && flow.root.returnsReference;
  if (value && isByReference) expose(flow, value);
  return UNKNOWN;
}

function typeOfCast({ type }: Cast, operand: Type): Type {
  if (type === 'array')
    return mapUnion(operand, (member) =>
      member.kind === 'null' ? EMPTY_ARRAY : member.kind === 'array' ? member : ANY_ARRAY,
    );
  if (type === 'object')
    return mapUnion(operand, (member) =>
      member.kind === 'array'
        ? objectOf('stdClass')
        : member.kind === 'object'
          ? member
          : ANY_OBJECT,
    );
  return { int: INT, float: FLOAT, string: STRING, bool: BOOL, unset: NULL, void: VOID }[type];
}
