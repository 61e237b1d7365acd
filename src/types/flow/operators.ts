/** Infers the results of arithmetic, concatenation, `??`, `|>` and the unary operators. */
import type { Binary, Expression, Unary, Update } from '#syntax';
import { signatureOfCallable } from '../members.ts';
import {
  BOOL,
  FLOAT,
  INT,
  literalOf,
  membersOf,
  NUMBER,
  STRING,
  type Type,
  UNKNOWN,
} from '../model/type.ts';
import { flattenArrays, generalize, unionOf, withoutNull } from '../model/union.ts';
import { stringValuesOf } from '../receivers.ts';
import { joinTypes } from '../set-operations.ts';
import { substitute } from '../substitute.ts';
import { evaluate } from './expressions.ts';
import type { Flow } from './flow.ts';
import { joinScopes } from './scope.ts';
import { narrow, storeType } from './scope-updates.ts';

const MAX_JOINED_STRINGS = 16;
const MAX_STRING_LENGTH = 256;

export function evaluateBinary(flow: Flow, node: Binary): Type {
  if (node.operator === '??') return evaluateCoalesce(flow, node);
  // Loops down the left side, since a concatenation can have thousands of parts.
  const chain = [node];
  for (
    let left = node.left;
    left.kind === 'binary' && left.operator === node.operator;
    left = left.left
  )
    chain.push(left);
  let type = evaluate(flow, (chain.at(-1) as Binary).left);
  for (const link of chain.reverse()) {
    const right = evaluate(flow, link.right);
    type =
      link.operator === '|>'
        ? resultOfPipe(flow, right)
        : resultOfOperator(flow, link.operator, type, right);
    flow.state.types.set(link, type);
  }
  return type;
}

function evaluateCoalesce(flow: Flow, { left, right }: Binary): Type {
  const first = evaluate(flow, left);
  const skipped = flow.scope.copy();
  narrow(flow, skipped, left, withoutNull);
  const second = evaluate(flow, right);
  flow.scope = joinScopes(flow.system, [skipped, flow.scope]);
  return joinTypes(flow.system, [withoutNull(first), second]);
}

function resultOfPipe({ system, self }: Flow, callable: Type): Type {
  const signature = signatureOfCallable(system, callable, self);
  if (!signature || signature.templates?.length) return signature?.nativeReturnType ?? UNKNOWN;
  return substitute(system, signature.returnType, { arguments: new Map() });
}

export function resultOfOperator(flow: Flow, operator: string, left: Type, right: Type): Type {
  const both = [...membersOf(left), ...membersOf(right)];
  const areAll = (...kinds: string[]) => both.every(({ kind }) => kinds.includes(kind));
  switch (operator) {
    case '.':
      return concatenate(left, right);
    case '<=>':
      return INT;
    case '+':
    case '-':
    case '*':
    case '/':
    case '**':
      if (operator === '+' && areAll('array'))
        return flattenArrays(both.filter((member) => member.kind === 'array'));
      // Objects of GMP and BcMath overload these operators, and can give objects.
      if (!areAll('int', 'float', 'string', 'bool', 'null')) return UNKNOWN;
      if (left.kind === 'float' || right.kind === 'float') return FLOAT;
      return areAll('int') && operator !== '/' && operator !== '**'
        ? resultOfIntegers(flow, both)
        : NUMBER;
    case '%':
    case '<<':
    case '>>':
    case '&':
    case '|':
    case '^':
      return areAll('int', 'float', 'bool', 'null') ? INT : UNKNOWN;
    default:
      return BOOL;
  }
}

/**
 * Integer arithmetic gives a float when it overflows. So `int` is guaranteed only if all operands
 * are small literals.
 */
function resultOfIntegers({ system }: Flow, operands: readonly Type[]): Type {
  const isSmall = (type: Type) => type.kind === 'int' && Math.abs(Number(type.value)) < 2 ** 31;
  return system.trustsDocs || operands.every(isSmall) ? INT : NUMBER;
}

/**
 * Joins literal strings into a literal, so that `"on$name"` or `A::class . '::run'` can still name
 * a method.
 */
function concatenate(left: Type, right: Type): Type {
  const [starts, ends] = [left, right].map((type) =>
    membersOf(type).some(({ kind }) => kind === 'null') ? undefined : stringValuesOf(type),
  );
  if (!starts || !ends || starts.length * ends.length > MAX_JOINED_STRINGS) return STRING;
  const joined = starts.flatMap((start) => ends.map((end) => start + end));
  return joined.some(({ length }) => length > MAX_STRING_LENGTH)
    ? STRING
    : unionOf(joined.map(literalOf));
}

export function evaluateInterpolation(flow: Flow, parts: readonly Expression[]): Type {
  return parts.reduce((whole, part) => concatenate(whole, evaluate(flow, part)), literalOf(''));
}

export function evaluateUnary(flow: Flow, node: Unary | Update): Type {
  const operand = evaluate(flow, node.operand);
  if (node.operator === '@') return operand;
  const isNumber = operand.kind === 'int' || operand.kind === 'float';
  if (node.operator === '-' && isNumber && operand.value !== undefined)
    return { kind: operand.kind, value: 0 - Number(operand.value) };
  const result = isNumber ? resultOnNumber(flow, node.operator, operand) : UNKNOWN;
  if (node.kind === 'unary') return result;
  storeType(flow, node.operand, result);
  return node.isPrefix ? result : generalize(operand);
}

function resultOnNumber(flow: Flow, operator: string, operand: Type): Type {
  if (operator === '~') return INT;
  if (operand.kind === 'float') return FLOAT;
  return operator === '+' ? INT : resultOfIntegers(flow, [operand]);
}
