/**
 * Works out how often a loop can run, from a counter that its condition compares with a constant.
 */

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
import { nodesRunBy } from '../code/named-functions.ts';
import { constantNumberOf, numberInType, upperBoundOf } from './constant-values.ts';
import { writesOf } from './writes.ts';

export type ConditionalLoop = NodeOf<'for' | 'while' | 'doWhile'>;

/** A comparison such as `$i < 10`, turned so that the counter is on the left. */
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

/** The most iterations that the loop can have, or nothing if no bound can be proved. */
export function maxIterationsOf(loop: ConditionalLoop, analysis: FileAnalysis): number | undefined {
  const condition = loop.kind === 'for' ? loop.conditions.at(-1) : loop.condition;
  const parts = condition ? conjunctsOf(condition) : [];
  if (parts.some(isFalse)) return Number(loop.kind === 'doWhile');
  const bounds = parts
    .flatMap(comparisonsIn)
    .flatMap((comparison) => iterationsAllowedBy(comparison, loop, analysis) ?? []);
  return bounds.length > 0 ? Math.min(...bounds) : undefined;
}

function isFalse(node: Expression): boolean {
  return keywordValue(node) === false || (node.kind === 'int' && node.value === 0);
}

/** The parts of `a && b && c`. Any one of them can end the loop. */
function conjunctsOf(node: Expression): Expression[] {
  const isAnd = node.kind === 'binary' && (node.operator === '&&' || node.operator === 'and');
  return isAnd ? [...conjunctsOf(node.left), ...conjunctsOf(node.right)] : [node];
}

/** Either side could be the counter, so `$i < $n` is also read as `$n > $i`. */
function comparisonsIn(node: Expression): Comparison[] {
  const mirrored = node.kind === 'binary' && MIRRORED.get(node.operator);
  if (!mirrored) return [];
  return [
    { counter: node.left, operator: node.operator, limit: node.right },
    { counter: node.right, operator: mirrored, limit: node.left },
  ];
}

function iterationsAllowedBy(
  comparison: Comparison,
  loop: ConditionalLoop,
  analysis: FileAnalysis,
) {
  const { counter, operator, limit } = comparison;
  const variable = counter.kind === 'update' ? counter.operand : counter;
  if (variable.kind !== 'variable') return undefined;
  const direction = operator.startsWith('<') ? 1 : -1;
  const end = (direction > 0 ? upperBoundOf : constantNumberOf)(limit, analysis);
  // A rising counter whose first value is unknown is assumed to start at zero or above.
  const start = startOf(variable.name, loop, analysis) ?? (direction > 0 ? 0 : undefined);
  if (end === undefined || start === undefined || isLimitChanged(limit, loop, analysis))
    return undefined;

  const writes = writesOf(variable.name, loop, analysis).filter(
    (write) => !isInForInitializer(write, loop),
  );
  const progressOf = (write: Node) => direction * (stepOf(write, analysis) ?? 0);
  // Every write must move the counter towards the limit, and at least one must always run.
  if (writes.some((write) => progressOf(write) <= 0)) return undefined;
  const unconditionalWrites = writes.filter(
    (write) => write === counter || runsInEveryIteration(write, loop),
  );
  const step = unconditionalWrites.reduce((sum, write) => sum + progressOf(write), 0);
  if (step === 0) return undefined;

  // The counter can move before it is first compared: in the body of a `do … while`, and by the
  // `++` of `while (++$i < 10)`. The `++` of `while ($i++ < 10)` comes after the comparison.
  const testsAfterBody = loop.kind === 'doWhile';
  const stepInCondition = counter.kind === 'update' ? progressOf(counter) : 0;
  const isPrefix = counter.kind === 'update' && counter.isPrefix;
  const movedBeforeFirstTest =
    (testsAfterBody ? step - stepInCondition : 0) + (isPrefix ? stepInCondition : 0);
  const steps = (direction * (end - start) - movedBeforeFirstTest) / step;
  const passingTests = operator.endsWith('=') ? Math.floor(steps) + 1 : Math.ceil(steps);
  return Math.max(passingTests, 0) + Number(testsAfterBody);
}

/**
 * Whether the loop changes a variable in the limit, as in `$i < $n` with `$n++`. A limit such as
 * `min($n, 100)` holds whatever happens to `$n`.
 */
function isLimitChanged(limit: Expression, loop: ConditionalLoop, analysis: FileAnalysis): boolean {
  const isChanged = (node: Node) =>
    node.kind === 'variable' &&
    writesOf(node.name, loop, analysis).some((write) => !isInForInitializer(write, loop));
  return constantNumberOf(limit, analysis) !== undefined && nodesRunBy(limit).some(isChanged);
}

/** Whether the write is in the first part of a `for`, as `$i = 0` is. */
function isInForInitializer(write: Node, loop: ConditionalLoop): boolean {
  return loop.kind === 'for' && loop.initializers.some((each) => nodesRunBy(each).includes(write));
}

/**
 * The counter's first value: from the `for`, or else as the statement before the loop leaves it.
 */
function startOf(name: string, loop: ConditionalLoop, analysis: FileAnalysis): number | undefined {
  const initial = writesOf(name, loop, analysis).findLast((write) =>
    isInForInitializer(write, loop),
  );
  if (initial) {
    const isPlainAssignment = initial.kind === 'assignment' && initial.operator === '=';
    return isPlainAssignment ? constantNumberOf(initial.value, analysis) : undefined;
  }
  const siblings = loop.parent && 'statements' in loop.parent ? loop.parent.statements : [];
  const previous: Statement | undefined = siblings[siblings.indexOf(loop) - 1];
  return previous && numberInType(analysis.types.variableAfter(previous, name));
}

/**
 * The constant that a write adds to the counter: 1 for `$i++`, -2 for `$i -= 2` or `$i = $i - 2`.
 */
function stepOf(write: Node, analysis: FileAnalysis): number | undefined {
  if (write.kind === 'update') return write.operator === '++' ? 1 : -1;
  if (write.kind !== 'assignment') return undefined;
  const { target, value } = write;
  const isLongForm =
    write.operator === '=' &&
    value.kind === 'binary' &&
    analysis.file.textOf(value.left) === analysis.file.textOf(target);
  const operator = isLongForm ? `${value.operator}=` : write.operator;
  const amount = constantNumberOf(isLongForm ? value.right : value, analysis);
  if (amount === undefined || (operator !== '+=' && operator !== '-=')) return undefined;
  return operator === '+=' ? amount : -amount;
}

/**
 * Whether the write is a step of the `for`, or stands directly in the body with no `continue` or
 * `goto` before it.
 */
function runsInEveryIteration(write: Node, loop: ConditionalLoop): boolean {
  if (loop.kind === 'for' && loop.steps.some((step) => step === write)) return true;
  const statements = loop.body.kind === 'block' ? childrenOf(loop.body) : [loop.body];
  const index = statements.findIndex(
    (each) => each.kind === 'expressionStatement' && each === write.parent,
  );
  const canSkip = (node: Node) => node.kind === 'goto' || mayContinueLoop(node, loop);
  return index >= 0 && !statements.slice(0, index).flatMap(nodesRunBy).some(canSkip);
}

/** A `continue` with a number, such as `continue 2`, is assumed to reach any loop around it. */
function mayContinueLoop(node: Node, loop: ConditionalLoop): boolean {
  if (node.kind !== 'continue') return false;
  return node.value !== null || enclosing(node, 'for', 'foreach', 'while', 'doWhile') === loop;
}
