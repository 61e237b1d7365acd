/** Infers the type of any expression, by handing each kind to the file that knows it. */
import type { ArrayLiteral, Cast, Expression, Yield } from '#syntax';
import { arrayWith, iteratedTypesOf, storedKeyOf, withSpread } from '../elements.ts';
import { typeArgumentsAs } from '../generics.ts';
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
  numberOf,
  objectOf,
  STRING,
  type Type,
  UNKNOWN,
  VOID,
} from '../model/type.ts';
import { generalize, mapUnion, union } from '../model/union.ts';
import {
  evaluateClassConstant,
  evaluateConstant,
  evaluateIndex,
  evaluateProperty,
} from './access.ts';
import { evaluateAssignment } from './assignments.ts';
import { evaluateCall, evaluateMethodCall, evaluateNew, evaluateStaticCall } from './calls.ts';
import { evaluateClosure } from './closures.ts';
import { branchOnCondition, isCondition } from './conditions.ts';
import type { Flow } from './flow.ts';
import { evaluateBinary, evaluateInterpolation, evaluateUnary } from './operators.ts';
import { markAllVolatile, markVolatile } from './references.ts';
import { joinScopes } from './scope.ts';
import { setVariable, writesIn } from './scope-updates.ts';
import { evaluateMatch, evaluateTernary } from './ternary-and-match.ts';

/**
 * Anything nested deeper is unknown, so that a very long chain of calls cannot overflow the stack.
 */
const MAX_DEPTH = 300;

/**
 * Infers and records the type of an expression, and applies its side effects to the current scope.
 */
export function evaluate(flow: Flow, expression: Expression): Type {
  if (flow.depth > MAX_DEPTH) {
    for (const name of writesIn(expression).keys()) setVariable(flow, name, UNKNOWN);
    return UNKNOWN;
  }
  flow.depth++;
  const type = typeOfExpression(flow, expression);
  flow.depth--;
  // If narrowing leaves a reachable value with no possible type, a docblock is probably wrong. So
  // the type is unknown, and the code is not taken to be dead.
  const isContradiction = type.kind === 'never' && !flow.scope.isUnreachable;
  flow.state.types.set(expression, isContradiction ? UNKNOWN : type);
  return isContradiction ? UNKNOWN : type;
}

function typeOfExpression(flow: Flow, node: Expression): Type {
  if (isCondition(node)) {
    const { whenTrue, whenFalse } = branchOnCondition(flow, node);
    flow.scope = joinScopes(flow.system, [whenTrue, whenFalse]);
    return BOOL;
  }
  switch (node.kind) {
    case 'variable':
      return (!flow.untracked.has(node.name) && flow.scope.variables.get(node.name)) || UNKNOWN;
    case 'string':
      return { kind: 'string', value: node.value };
    case 'int':
    case 'float':
      return numberOf(node);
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
      flow.scope.isUnreachable = true;
      return NEVER;
    case 'yieldFrom':
      flow.yields.push(iteratedTypesOf(flow.system, operand));
      return (
        (operand.kind === 'object' && typeArgumentsAs(flow.system, operand, 'Generator')?.[3]) ||
        UNKNOWN
      );
    case 'include':
    case 'eval':
      // The included code runs in this scope and can change any variable. That is rare, so only
      // guaranteed types allow for it.
      markAllVolatile(flow);
      return UNKNOWN;
    case 'print':
      return INT;
    default:
      return UNKNOWN;
  }
}

function evaluateArray(flow: Flow, { items }: ArrayLiteral): Type {
  let array = EMPTY_ARRAY;
  for (const item of items) {
    if (!item) continue;
    const key = item.key ? storedKeyOf(flow.system, evaluate(flow, item.key)) : undefined;
    const value = evaluate(flow, item.value);
    if (item.isReference) markVolatile(flow, item.value);
    const element = item.isReference ? UNKNOWN : array.shape ? value : generalize(value);
    array = item.isSpread ? withSpread(flow.system, array, value) : arrayWith(array, key, element);
  }
  return array;
}

function evaluateYield(flow: Flow, { key, value }: Yield): Type {
  flow.yields.push({
    key: key ? evaluate(flow, key) : INT,
    value: value ? evaluate(flow, value) : NULL,
  });
  const isByReference = 'returnsReference' in flow.root && flow.root.returnsReference;
  if (value && isByReference) markVolatile(flow, value);
  return UNKNOWN;
}

function typeOfCast({ type }: Cast, operand: Type): Type {
  if (type === 'array') return mapUnion(operand, asArray);
  if (type === 'object') return mapUnion(operand, asObject);
  return { int: INT, float: FLOAT, string: STRING, bool: BOOL, unset: NULL, void: VOID }[type];
}

function asArray(type: Type): Type {
  if (type.kind === 'null') return EMPTY_ARRAY;
  return type.kind === 'array' ? type : ANY_ARRAY;
}

function asObject(type: Type): Type {
  if (type.kind === 'array') return objectOf('stdClass');
  return type.kind === 'object' ? type : ANY_OBJECT;
}
