/** Follows an injected value through the project, and judges each thing that is done with it. */

import type { Analysis } from '#analysis';
import type { Edit, Refusal } from '#editing';
import { type Expression, enclosingFunction, type Method, type Node, type PhpFile } from '#syntax';
import { signatureOfMethod, UNKNOWN } from '#types';
import type { Injection } from '../../../rules/attributes/injectable-version.ts';
import { storeIn } from './assignments.ts';
import { useAsArgument } from './calls.ts';
import { judgeCollection, useAsItem, useAsSubject } from './collections.ts';
import { typeAfterSwap } from './compatibility.ts';
import { intoParameter } from './declarations.ts';
import { judgeObject, useAsString } from './members.ts';
import { useAsResult } from './returns.ts';
import { deeper, Obstacle, Swap, type Use } from './swap.ts';
import { underGuards } from './type-guards.ts';

/** These ask nothing of an object but that it exists. */
const HARMLESS = [
  'expressionStatement',
  'instanceof',
  'isset',
  'empty',
  'unset',
  'if',
  'while',
  'doWhile',
  'for',
  'closureUse',
];
const TESTS = ['===', '!==', '==', '!=', '&&', '||', 'and', 'or', 'xor'];

export function proveSwap(
  { parameter, concrete, injectable, depth }: Injection,
  file: PhpFile,
  analysis: Analysis,
): Edit[] | Refusal {
  const swap = new Swap(analysis, analysis.typesOf(file).system, concrete, injectable);
  const owner = parameter.parent as Method;
  const method = analysis.symbols.methodOf(owner, file);
  const position = owner.parameters.indexOf(parameter);
  const declared = signatureOfMethod(swap.system, method).parameters[position]?.type ?? UNKNOWN;
  const value = { type: typeAfterSwap(swap, depth === 0 ? declared : UNKNOWN), depth };
  try {
    intoParameter(swap, method, position, value, { file, node: parameter });
    for (const pending of swap.pending) {
      const use = underGuards(swap, pending);
      if (use) judge(swap, use);
    }
    if (!swap.edits.some(({ path, pieces }) => pieces && path === file.path)) {
      throw new Obstacle('its type is not written here, but inherited or taken from an alias');
    }
    return swap.edits;
  } catch (error) {
    if (error instanceof Obstacle) return error.refusal;
    throw error;
  }
}

function judge(swap: Swap, use: Use): void {
  const { file, node, value } = use;
  const parent = node.parent as Node;
  if (HARMLESS.includes(parent.kind) || isTested(parent, node)) return;
  const result = expressionThatGives(parent, node);
  if (result) swap.follow(file, result, value);
  switch (parent.kind) {
    case 'assignment':
      if (parent.operator === '=&') throw new Obstacle('a reference is taken to the value', use);
      if (parent.operator === '.=') useAsString(swap, use);
      else if (parent.value === node) storeIn(swap, use, parent.target);
      break;
    case 'argument':
      useAsArgument(swap, use, parent);
      break;
    case 'return':
    case 'arrowFunction':
      useAsResult(swap, use, enclosingFunction(node));
      break;
    case 'yield':
    case 'yieldFrom':
      if (parent.kind === 'yield' && parent.key === node)
        throw new Obstacle('phplx cannot follow the value here', use);
      useAsResult(swap, deeper(use, parent.kind === 'yield' ? 1 : 0), enclosingFunction(node));
      break;
    case 'arrayItem':
      useAsItem(swap, use, parent);
      break;
    case 'foreach':
      if (parent.subject === node) useAsSubject(swap, use, parent);
      break;
    default:
      if (!result) (value.depth > 0 ? judgeCollection : judgeObject)(swap, use, parent);
  }
}

function isTested(parent: Node, node: Expression): boolean {
  if (parent.kind === 'ternary') return parent.condition === node && parent.consequent !== null;
  if (parent.kind === 'matchArm') return parent.value !== node;
  if (parent.kind === 'unary') return parent.operator === '!';
  if (parent.kind === 'cast') return parent.type === 'bool' || parent.type === 'void';
  return parent.kind === 'match' || (parent.kind === 'binary' && TESTS.includes(parent.operator));
}

/** The expression around this one that has the same value. */
function expressionThatGives(parent: Node, node: Expression): Expression | undefined {
  if (parent.kind === 'matchArm') return parent.parent as Expression;
  const isSame =
    parent.kind === 'ternary' ||
    parent.kind === 'clone' ||
    (parent.kind === 'binary' && parent.operator === '??') ||
    (parent.kind === 'unary' && parent.operator === '@') ||
    (parent.kind === 'assignment' &&
      parent.operator !== '.=' &&
      (parent.value === node || parent.operator === '??='));
  return isSame ? (parent as Expression) : undefined;
}
