/**
 * Reads constant expressions, such as default values and the arguments of attributes, into plain
 * data.
 */
import {
  type ArrayLiteral,
  type Call,
  type Expression,
  enclosing,
  enclosingClass,
  enclosingFunction,
  isCallOf,
  keywordValue,
  type StaticFetch,
  sameName,
  withoutLeadingSeparator,
} from '#syntax';
import type { AttributeSummary, NativeType, Value } from './summary.ts';

/** A longer array counts as unknown. It is a table of data, which no rule reads item by item. */
const MAX_ITEMS = 256;
const UNKNOWN: Value = { kind: 'unknown' };

export function valueOfExpression(expression: Expression): Value {
  switch (expression.kind) {
    case 'string':
      return { kind: 'string', value: expression.value };
    case 'int':
    case 'float':
      return { kind: expression.kind, value: expression.value };
    case 'constantFetch': {
      const keyword = keywordValue(expression);
      if (keyword !== undefined)
        return keyword === null ? { kind: 'null' } : { kind: 'bool', value: keyword };
      return {
        kind: 'constant',
        name: expression.name.resolved,
        fallback: expression.name.fallback,
      };
    }
    case 'classConstantFetch':
      return valueOfClassConstant(expression);
    case 'array':
      return valueOfArray(expression);
    case 'unary': {
      const { operator, operand } = expression;
      const isNegativeNumber =
        operator === '-' && (operand.kind === 'int' || operand.kind === 'float');
      // `0 - value` never gives -0, which JSON would store as 0.
      return isNegativeNumber ? { kind: operand.kind, value: 0 - operand.value } : UNKNOWN;
    }
    case 'cast':
      return { kind: 'unknown', type: expression.type };
    case 'binary':
      return expression.operator === '|'
        ? valueOfFlags(expression)
        : valueOfConcatenation(expression);
    case 'magicConstant':
      if (expression.name !== '__NAMESPACE__') return UNKNOWN;
      return { kind: 'string', value: enclosing(expression, 'namespace')?.name?.text ?? '' };
    default:
      return UNKNOWN;
  }
}

function valueOfClassConstant(fetch: StaticFetch): Value {
  if (fetch.class.kind !== 'name' || fetch.name.kind !== 'identifier') return UNKNOWN;
  let className: string | undefined = fetch.class.resolved;
  if (className === 'self' || className === 'parent') {
    const owner = enclosingClass(fetch);
    if (owner?.classKind === 'trait') return UNKNOWN;
    className = className === 'self' ? owner?.fullName : owner?.extends?.resolved;
  }
  if (!className || className === 'static') return UNKNOWN;
  if (sameName(fetch.name.text, 'class')) return { kind: 'className', name: className };
  return { kind: 'classConstant', class: className, name: fetch.name.text };
}

function valueOfArray({ items }: ArrayLiteral): Value {
  if (items.length > MAX_ITEMS) return UNKNOWN;
  const values = [];
  for (const item of items) {
    if (!item || item.isSpread) return UNKNOWN;
    values.push({
      key: item.key && valueOfExpression(item.key),
      value: valueOfExpression(item.value),
    });
  }
  return { kind: 'array', items: values };
}

function valueOfFlags(expression: Expression): Value {
  const operands: Value[] = [];
  let rest = expression;
  for (; rest.kind === 'binary' && rest.operator === '|'; rest = rest.left) {
    operands.push(valueOfExpression(rest.right));
  }
  return { kind: 'flags', operands: [valueOfExpression(rest), ...operands.reverse()] };
}

function valueOfConcatenation(expression: Expression): Value {
  let value = '';
  let rest: Expression | undefined = expression;
  while (rest) {
    if (rest.kind === 'binary' && rest.operator !== '.') return UNKNOWN;
    const text = textOfValue(valueOfExpression(rest.kind === 'binary' ? rest.right : rest));
    if (text === undefined) return UNKNOWN;
    value = text + value;
    rest = rest.kind === 'binary' ? rest.left : undefined;
  }
  return { kind: 'string', value };
}

/** A string, or the name that `A::class` gives. */
export function textOfValue(value: Value): string | undefined {
  if (value.kind === 'className') return value.name;
  return value.kind === 'string' ? value.value : undefined;
}

/** The class or namespace that a string or `A::class` names, with no leading `\`. */
export function nameOfValue(value: Value): string | undefined {
  const text = textOfValue(value);
  return text === undefined ? undefined : withoutLeadingSeparator(text);
}

/** An attribute's argument, whether it is given by position or by name. */
export function argumentOf(
  attribute: AttributeSummary,
  position: number,
  name: string,
): Value | undefined {
  const byPosition = attribute.arguments[position];
  if (byPosition && byPosition.name === null) return byPosition.value;
  return attribute.arguments.find((argument) => argument.name === name)?.value;
}

/**
 * The arguments of a call, if it calls this function and stands outside every function. Otherwise
 * none.
 */
export function topLevelArguments(call: Call, functionName: string): Value[] {
  if (!isCallOf(call, functionName) || enclosingFunction(call)) return [];
  return call.arguments.items.map((argument) => valueOfExpression(argument.value));
}

/** `const float RATE = 1;` holds the float `1.0`, although it is written as an int. */
export function coerceToDeclaredType(value: Value, type: NativeType | null | undefined): Value {
  const words = type?.split('|') ?? [];
  const isConverted = value.kind === 'int' && words.includes('float') && !words.includes('int');
  return isConverted ? { kind: 'float', value: value.value } : value;
}
