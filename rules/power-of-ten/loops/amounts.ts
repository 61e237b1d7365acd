/** Numbers and sizes that are known without running the code. */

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

export function numberIn(type: Type): number | undefined {
  const isNumber = type.kind === 'int' || type.kind === 'float';
  return isNumber && typeof type.value === 'number' ? type.value : undefined;
}

export function numberOf(node: Expression, analysis: FileAnalysis): number | undefined {
  if (node.kind === 'int' || node.kind === 'float') return node.value;
  if (node.kind === 'binary' && ARITHMETIC.has(node.operator)) {
    const [left, right] = [numberOf(node.left, analysis), numberOf(node.right, analysis)];
    if (left === undefined || right === undefined) return undefined;
    return ARITHMETIC.get(node.operator)?.(left, right);
  }
  if (node.kind === 'call' && calledFunction(analysis.symbols, node) === 'count') {
    const counted = argumentFor(node, 0, 'value');
    return counted && sizeOf(counted.value, analysis);
  }
  return numberIn(analysis.types.of(node));
}

/** The most that a value can be, which `min($n, 100)` says too. */
export function ceilingOf(node: Expression, analysis: FileAnalysis): number | undefined {
  if (node.kind !== 'call' || calledFunction(analysis.symbols, node) !== 'min')
    return numberOf(node, analysis);
  const known = node.arguments.items.flatMap(({ value }) => numberOf(value, analysis) ?? []);
  return known.length > 0 ? Math.min(...known) : undefined;
}

/** How many items an array has. */
export function sizeOf(node: Expression, analysis: FileAnalysis): number | undefined {
  const source = (node.kind === 'variable' && soleValueOf(node, analysis)) || node;
  if (source.kind === 'call') return sizeOfResult(source, analysis);
  if (source.kind === 'array' && !source.items.some((item) => item?.isSpread))
    return source.items.length;
  const type = analysis.types.of(node);
  return type.kind === 'array' && type.value.kind === 'never' ? type.shape?.size : undefined;
}

function sizeOfResult(call: Call, analysis: FileAnalysis): number | undefined {
  const given = (position: number, name: string, fallback?: number) => {
    const argument = argumentFor(call, position, name);
    return argument ? numberOf(argument.value, analysis) : fallback;
  };
  const name = calledFunction(analysis.symbols, call);
  if (name === 'array_fill') return given(1, 'count');
  if (name !== 'range') return undefined;
  const [start, end, step] = [given(0, 'start'), given(1, 'end'), given(2, 'step', 1)];
  if (start === undefined || end === undefined || !step) return undefined;
  return Math.floor(Math.abs((end - start) / step)) + 1;
}

/** What a local variable holds, if it is set once and never changed. */
function soleValueOf(variable: Variable, analysis: FileAnalysis): Expression | undefined {
  const holder = enclosingFunction(variable);
  if (holder?.parameters.some(({ name }) => name.text === variable.name)) return undefined;
  const [write, another] = writesOf(variable.name, holder ?? analysis.file.root, analysis);
  const isPlain = write?.kind === 'assignment' && write.operator === '=';
  return isPlain && !another && write.target.kind === 'variable' ? write.value : undefined;
}

/** Whether a value can be a generator, or another iterator that cannot be counted. */
export function hasNoSize(type: Type, analysis: FileAnalysis): boolean {
  return membersOf(type).some((member) => {
    if (member.kind === 'template') return hasNoSize(member.bound, analysis);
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
