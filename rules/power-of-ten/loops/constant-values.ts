/** Works out the numbers and array sizes that are known without running the code. */

import type { FileAnalysis } from '#analysis';
import { calledFunction } from '#symbols';
import { type Call, type Expression, enclosingFunction, type Variable } from '#syntax';
import { argumentFor, membersOf, type Type } from '#types';
import { writesOf } from './writes.ts';

const ARITHMETIC = new Map<string, (left: number, right: number) => number>([
  ['+', (left, right) => left + right],
  ['-', (left, right) => left - right],
  ['*', (left, right) => left * right],
  ['**', (left, right) => left ** right],
  ['<<', (left, right) => left * 2 ** right],
]);

/** The number of a literal type, such as the type of a constant whose value is `10`. */
export function numberInType(type: Type): number | undefined {
  const isNumber = type.kind === 'int' || type.kind === 'float';
  return isNumber && typeof type.value === 'number' ? type.value : undefined;
}

/** The value of an expression such as `10`, `self::LIMIT * 2` or `count([1, 2, 3])`. */
export function constantNumberOf(node: Expression, analysis: FileAnalysis): number | undefined {
  if (node.kind === 'int' || node.kind === 'float') return node.value;
  if (node.kind === 'binary' && ARITHMETIC.has(node.operator)) {
    const [left, right] = [
      constantNumberOf(node.left, analysis),
      constantNumberOf(node.right, analysis),
    ];
    if (left === undefined || right === undefined) return undefined;
    return ARITHMETIC.get(node.operator)?.(left, right);
  }
  if (node.kind === 'call' && calledFunction(analysis.symbols, node) === 'count') {
    const counted = argumentFor(node, 0, 'value');
    return counted && constantSizeOf(counted.value, analysis);
  }
  return numberInType(analysis.types.of(node));
}

/** The highest value that an expression can have: 100 for `100`, and also for `min($n, 100)`. */
export function upperBoundOf(node: Expression, analysis: FileAnalysis): number | undefined {
  if (node.kind !== 'call' || calledFunction(analysis.symbols, node) !== 'min')
    return constantNumberOf(node, analysis);
  const known = node.arguments.items.flatMap(
    ({ value }) => constantNumberOf(value, analysis) ?? [],
  );
  return known.length > 0 ? Math.min(...known) : undefined;
}

/** How many items an array has, as for `[1, 2, 3]`, `range(1, 10)` or `array_fill(0, 5, null)`. */
export function constantSizeOf(node: Expression, analysis: FileAnalysis): number | undefined {
  const source = (node.kind === 'variable' && onlyAssignedValueOf(node, analysis)) || node;
  if (source.kind === 'call') return sizeOfResult(source, analysis);
  if (source.kind === 'array' && !source.items.some((item) => item?.isSpread))
    return source.items.length;
  const type = analysis.types.of(node);
  return type.kind === 'array' && type.value.kind === 'never' ? type.shape?.size : undefined;
}

function sizeOfResult(call: Call, analysis: FileAnalysis): number | undefined {
  const numberArgument = (position: number, name: string, fallback?: number) => {
    const argument = argumentFor(call, position, name);
    return argument ? constantNumberOf(argument.value, analysis) : fallback;
  };
  const name = calledFunction(analysis.symbols, call);
  if (name === 'array_fill') return numberArgument(1, 'count');
  if (name !== 'range') return undefined;
  const [start, end, step] = [
    numberArgument(0, 'start'),
    numberArgument(1, 'end'),
    numberArgument(2, 'step', 1),
  ];
  if (start === undefined || end === undefined || !step) return undefined;
  return Math.floor(Math.abs((end - start) / step)) + 1;
}

/** The value of a local variable that is assigned once and never changed. */
function onlyAssignedValueOf(variable: Variable, analysis: FileAnalysis): Expression | undefined {
  const enclosing = enclosingFunction(variable);
  if (enclosing?.parameters.some(({ name }) => name.text === variable.name)) return undefined;
  const [write, another] = writesOf(variable.name, enclosing ?? analysis.file.root, analysis);
  const isPlainAssignment = write?.kind === 'assignment' && write.operator === '=';
  return isPlainAssignment && !another && write.target.kind === 'variable'
    ? write.value
    : undefined;
}

/** Whether a value can be a generator, or another iterator that is not `Countable`. */
export function mayBeUncountable(type: Type, analysis: FileAnalysis): boolean {
  return membersOf(type).some((member) => {
    if (member.kind === 'template') return mayBeUncountable(member.bound, analysis);
    if (member.kind === 'iterable' || member.kind === 'mixed') return true;
    const parts = member.kind === 'intersection' ? member.types : [member];
    const classes = parts.map((part) =>
      part.kind === 'object' ? analysis.symbols.findClass(part.name) : undefined,
    );
    return (
      classes.some((info) => info?.isSubtypeOf('Traversable') === 'yes') &&
      classes.every((info) => info?.isSubtypeOf('Countable') === 'no')
    );
  });
}
