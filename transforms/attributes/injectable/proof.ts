/**
 * Proves that a parameter's type can change from a concrete class to its injectable supertype. The
 * comments in this folder use one example:
 *
 *     public function __construct(private DiskStore $store) {}   // before
 *     public function __construct(private Store $store) {}       // after
 *
 * This is a data-flow analysis. It follows the value from the parameter through variables,
 * properties, arguments and return values, and checks that each use works on any `Store`.
 * `$this->store->get()` does if `Store` declares `get()`. A use that cannot be followed or proved
 * ends the proof with a refusal.
 */

import type { Analysis } from '#analysis';
import type { Edit, Refusal } from '#editing';
import { type Expression, enclosingFunction, type Method, type Node, type PhpFile } from '#syntax';
import { signatureOfMethod, UNKNOWN } from '#types';
import type { Injection } from '../../../rules/attributes/injectable-version.ts';
import { followAssignmentTo } from './assignments.ts';
import { checkArgument } from './calls.ts';
import { checkArrayItem, checkCollectionUse, checkForeach } from './collections.ts';
import { typeAfterSwap } from './compatibility.ts';
import { followIntoMethod } from './declarations.ts';
import { checkObjectUse, checkStringConversion } from './members.ts';
import { checkReturn } from './returns.ts';
import { Swap, SwapRefused, type Use, withDepthChangedBy } from './swap.ts';
import { narrowByTypeGuards } from './type-guards.ts';

/** The kinds of parent node that need nothing of an object's class, as in `isset($store)`. */
const WORKS_ON_ANY_OBJECT = [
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
const BOOLEAN_OPERATORS = ['===', '!==', '==', '!=', '&&', '||', 'and', 'or', 'xor'];

/** The edits that make the swap, or the first use that stands in its way. */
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
    followIntoMethod(swap, method, position, value, { file, node: parameter });
    for (const pending of swap.pending) {
      const use = narrowByTypeGuards(swap, pending);
      if (use) checkUse(swap, use);
    }
    if (!swap.edits.some(({ path, pieces }) => pieces && path === file.path)) {
      throw new SwapRefused('its type is not written here, but inherited or taken from an alias');
    }
    return swap.edits;
  } catch (error) {
    if (error instanceof SwapRefused) return error.refusal;
    throw error;
  }
}

/** Checks one use by what its parent node does with the value. */
function checkUse(swap: Swap, use: Use): void {
  const { file, node, value } = use;
  const parent = node.parent as Node;
  if (WORKS_ON_ANY_OBJECT.includes(parent.kind) || isOnlyTested(parent, node)) return;
  const result = parentWithSameValue(parent, node);
  if (result) swap.follow(file, result, value);
  switch (parent.kind) {
    case 'assignment':
      if (parent.operator === '=&') throw new SwapRefused('a reference is taken to the value', use);
      if (parent.operator === '.=') checkStringConversion(swap, use);
      else if (parent.value === node) followAssignmentTo(swap, use, parent.target);
      break;
    case 'argument':
      checkArgument(swap, use, parent);
      break;
    case 'return':
    case 'arrowFunction':
      checkReturn(swap, use, enclosingFunction(node));
      break;
    case 'yield':
    case 'yieldFrom':
      if (parent.kind === 'yield' && parent.key === node)
        throw new SwapRefused('phplx cannot follow the value here', use);
      checkReturn(
        swap,
        withDepthChangedBy(use, parent.kind === 'yield' ? 1 : 0),
        enclosingFunction(node),
      );
      break;
    case 'arrayItem':
      checkArrayItem(swap, use, parent);
      break;
    case 'foreach':
      if (parent.subject === node) checkForeach(swap, use, parent);
      break;
    default:
      if (result) break;
      if (value.depth > 0) checkCollectionUse(swap, use, parent);
      else checkObjectUse(swap, use, parent);
  }
}

/** Whether the value is only compared or used as a condition, as in `$store === null`. */
function isOnlyTested(parent: Node, node: Expression): boolean {
  if (parent.kind === 'ternary') return parent.condition === node && parent.consequent !== null;
  if (parent.kind === 'matchArm') return parent.value !== node;
  if (parent.kind === 'unary') return parent.operator === '!';
  if (parent.kind === 'cast') return parent.type === 'bool' || parent.type === 'void';
  return (
    parent.kind === 'match' ||
    (parent.kind === 'binary' && BOOLEAN_OPERATORS.includes(parent.operator))
  );
}

/** The enclosing expression, if it can evaluate to the same value, as `$store ?? $other` can. */
function parentWithSameValue(parent: Node, node: Expression): Expression | undefined {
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
