/** How often a loop can run, judged by its counter. */

import type { FileAnalysis } from '#analysis';
import {
  childrenOf,
  type Expression,
  enclosing,
  keywordValue,
  type Node,
  type NodeOf,
  type Statement,
} from '#syntax';
import { codeIn } from '../code/named-functions.ts';
import { ceilingOf, numberIn, numberOf } from './amounts.ts';
import { writesOf } from './writes.ts';

export type ConditionalLoop = NodeOf<'for' | 'while' | 'doWhile'>;

/** `$i < 10`, with the counter on the left. */
interface Comparison {
  counter: Expression;
  operator: string;
  limit: Expression;
}

const MIRRORED = new Map([
  ['<', '>'],
  ['<=', '>='],
  ['>', '<'],
  ['>=', '<='],
]);

/** Nothing, if no bound can be shown. */
export function iterationsOf(loop: ConditionalLoop, analysis: FileAnalysis): number | undefined {
  const condition = loop.kind === 'for' ? loop.conditions.at(-1) : loop.condition;
  const parts = condition ? conjunctsOf(condition) : [];
  if (parts.some(isFalse)) return Number(loop.kind === 'doWhile');
  const bounds = parts
    .flatMap(comparisonsIn)
    .flatMap((comparison) => boundBy(comparison, loop, analysis) ?? []);
  return bounds.length > 0 ? Math.min(...bounds) : undefined;
}

function isFalse(node: Expression): boolean {
  return keywordValue(node) === false || (node.kind === 'int' && node.value === 0);
}

function conjunctsOf(node: Expression): Expression[] {
  const isBoth = node.kind === 'binary' && (node.operator === '&&' || node.operator === 'and');
  return isBoth ? [...conjunctsOf(node.left), ...conjunctsOf(node.right)] : [node];
}

function comparisonsIn(node: Expression): Comparison[] {
  const mirrored = node.kind === 'binary' && MIRRORED.get(node.operator);
  if (!mirrored) return [];
  return [
    { counter: node.left, operator: node.operator, limit: node.right },
    { counter: node.right, operator: mirrored, limit: node.left },
  ];
}

function boundBy(comparison: Comparison, loop: ConditionalLoop, analysis: FileAnalysis) {
  const { counter, operator, limit } = comparison;
  const variable = counter.kind === 'update' ? counter.operand : counter;
  if (variable.kind !== 'variable') return undefined;
  const direction = operator.startsWith('<') ? 1 : -1;
  const end = (direction > 0 ? ceilingOf : numberOf)(limit, analysis);
  // A counter that rises from an unknown value is taken to start at no less than zero.
  const start = startOf(variable.name, loop, analysis) ?? (direction > 0 ? 0 : undefined);
  if (end === undefined || start === undefined || moves(limit, loop, analysis)) return undefined;

  const writes = writesOf(variable.name, loop, analysis).filter((write) => !isInitial(write, loop));
  const progressOf = (write: Node) => direction * (stepOf(write, analysis) ?? 0);
  if (writes.some((write) => progressOf(write) <= 0)) return undefined;
  const certain = writes.filter((write) => write === counter || runsEachRound(write, loop));
  const step = certain.reduce((sum, write) => sum + progressOf(write), 0);
  if (step === 0) return undefined;

  // The first test sees the counter moved, unless only a `$i++` in the test itself moves it.
  const isLate = loop.kind === 'doWhile';
  const lead = counter.kind === 'update' ? progressOf(counter) : 0;
  const isPrefix = counter.kind === 'update' && counter.isPrefix;
  const moved = (isLate ? step - lead : 0) + (isPrefix ? lead : 0);
  const steps = (direction * (end - start) - moved) / step;
  const passes = operator.endsWith('=') ? Math.floor(steps) + 1 : Math.ceil(steps);
  return Math.max(passes, 0) + Number(isLate);
}

/** `min($n, 100)` holds whatever becomes of `$n`. */
function moves(limit: Expression, loop: ConditionalLoop, analysis: FileAnalysis): boolean {
  const isChanged = (node: Node) =>
    node.kind === 'variable' &&
    writesOf(node.name, loop, analysis).some((write) => !isInitial(write, loop));
  return numberOf(limit, analysis) !== undefined && codeIn(limit).some(isChanged);
}

function isInitial(write: Node, loop: ConditionalLoop): boolean {
  return loop.kind === 'for' && loop.initializers.some((each) => codeIn(each).includes(write));
}

function startOf(name: string, loop: ConditionalLoop, analysis: FileAnalysis): number | undefined {
  const initial = writesOf(name, loop, analysis).findLast((write) => isInitial(write, loop));
  if (initial) {
    const isPlain = initial.kind === 'assignment' && initial.operator === '=';
    return isPlain ? numberOf(initial.value, analysis) : undefined;
  }
  const siblings = loop.parent && 'statements' in loop.parent ? loop.parent.statements : [];
  const previous: Statement | undefined = siblings[siblings.indexOf(loop) - 1];
  return previous && numberIn(analysis.types.variableAfter(previous, name));
}

/** By how much a write moves the counter, if by a constant. */
function stepOf(write: Node, analysis: FileAnalysis): number | undefined {
  if (write.kind === 'update') return write.operator === '++' ? 1 : -1;
  if (write.kind !== 'assignment') return undefined;
  const { target, value } = write;
  const isSpeltOut =
    write.operator === '=' &&
    value.kind === 'binary' &&
    analysis.file.textOf(value.left) === analysis.file.textOf(target);
  const operator = isSpeltOut ? `${value.operator}=` : write.operator;
  const amount = numberOf(isSpeltOut ? value.right : value, analysis);
  if (amount === undefined || (operator !== '+=' && operator !== '-=')) return undefined;
  return operator === '+=' ? amount : -amount;
}

function runsEachRound(write: Node, loop: ConditionalLoop): boolean {
  if (loop.kind === 'for' && loop.steps.some((step) => step === write)) return true;
  const statements = loop.body.kind === 'block' ? childrenOf(loop.body) : [loop.body];
  const index = statements.findIndex(
    (each) => each.kind === 'expressionStatement' && each === write.parent,
  );
  const canSkip = (node: Node) => node.kind === 'goto' || continues(node, loop);
  return index >= 0 && !statements.slice(0, index).flatMap(codeIn).some(canSkip);
}

/** A `continue` with a number is taken to be able to reach any loop around it. */
function continues(node: Node, loop: ConditionalLoop): boolean {
  if (node.kind !== 'continue') return false;
  return node.value !== null || enclosing(node, 'for', 'foreach', 'while', 'doWhile') === loop;
}
