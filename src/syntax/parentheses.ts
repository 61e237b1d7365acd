/** Decides whether an expression needs parentheses when it takes the place of another. */

import { cannotChain, groupsRight, INFIX_LEVELS, Level } from './grammar/precedence.ts';
import type { Expression, Node, NodeKind } from './nodes.ts';
import type { PhpFile } from './php-file.ts';
import type { PhpVersion } from './php-version.ts';
import { NEWEST_PHP } from './php-version.ts';

/** What decides how an expression combines with its neighbours. */
export interface ExpressionForm {
  node: Expression;
  /** That of the operator at its right end, which would take in whatever follows: `=` for `!$a = f()`. */
  endLevel: number;
}

/** Tighter than any operator. */
const PRIMARY = Level.Clone + 1;
/** `a && (b && c)` and `a && b && c` compute the same. */
const ASSOCIATIVE = ['&&', '||', 'and', 'or', '.'];
const PREFIX_LEVELS: Partial<Record<NodeKind, number>> = {
  cast: Level.Unary,
  clone: Level.Clone,
  print: Level.Print,
  yield: Level.Yield,
  yieldFrom: Level.Yield,
  throw: Level.Lowest,
  include: Level.Lowest,
  arrowFunction: Level.Lowest,
};
const VARIABLES: NodeKind[] = [
  'variable',
  'dynamicVariable',
  'indexFetch',
  'propertyFetch',
  'staticPropertyFetch',
];
const CALLS: NodeKind[] = ['call', 'methodCall', 'staticCall'];

/** `standIn` gives the form of the code that will take the place of a node, as for the variables of a template. */
export function formOf(
  file: PhpFile,
  node: Expression,
  standIn?: (node: Node) => ExpressionForm | undefined,
): ExpressionForm {
  const own = standIn?.(node);
  if (own) return own;
  let endLevel = levelOf(node);
  for (
    let last = lastOperandOf(node);
    last && file.outerRange(last) === last;
    last = lastOperandOf(last)
  ) {
    const inner = standIn?.(last);
    if (inner && !needsParentheses(inner, file, last, NEWEST_PHP))
      endLevel = Math.min(endLevel, inner.endLevel);
    endLevel = Math.min(endLevel, levelOf(last));
  }
  return { node, endLevel };
}

/** `place` is the node that the expression replaces. Its own parentheses do not count. */
export function needsParentheses(
  form: ExpressionForm,
  file: PhpFile,
  place: Node,
  version: PhpVersion,
): boolean {
  const { parent } = place;
  const { node } = form;
  if (!parent) return false;
  if (baseOf(parent) === place) return !canBeBaseOf(parent, node, version);
  if ((parent.kind === 'new' || parent.kind === 'instanceof') && parent.class === place)
    return !isPlainVariable(node);
  // `yield $a => 1` would take the arrow for its own.
  const isKey =
    ((parent.kind === 'arrayItem' || parent.kind === 'yield') && parent.key === place) ||
    (parent.kind === 'matchArm' && parent.value !== place);
  if (isKey) return form.endLevel <= Level.Yield;

  const least = leastLevelAt(parent, place, node);
  if (least === undefined) return false;
  if (version < 800 && mixesConcatenation(parent, node)) return true;
  if (isFollowedByOperator(file, place)) return form.endLevel < least || levelOf(node) < least;
  // Nothing follows that a prefix operator could take in: `$a ?? throw $error`.
  return prefixLevelOf(node) === undefined && levelOf(node) < least;
}

/** What stands before the `->`, `::`, `[` or `(` of a fetch or a call. */
export function baseOf(node: Node): Node | undefined {
  switch (node.kind) {
    case 'propertyFetch':
    case 'methodCall':
      return node.object;
    case 'staticPropertyFetch':
    case 'classConstantFetch':
    case 'staticCall':
      return node.class;
    case 'indexFetch':
      return node.target;
    default:
      return node.kind === 'call' ? node.callee : undefined;
  }
}

/** The node and its bases, from the outside in: `$a->b()[0]`, `$a->b()`, `$a`. */
export function chainOf(node: Node): Node[] {
  const chain = [node];
  for (let base = baseOf(node); base; base = baseOf(base)) chain.push(base);
  return chain;
}

/** Whether it can be assigned to, or be given to `isset()`. */
export function isVariableLike(node: Node): boolean {
  return VARIABLES.includes(node.kind);
}

function isPlainVariable(node: Node): boolean {
  return chainOf(node).every(
    (link, index) => isVariableLike(link) || (index > 0 && link.kind === 'name'),
  );
}

function canBeBaseOf(access: Node, base: Expression, version: PhpVersion): boolean {
  if (base.kind === 'new')
    return version >= 804 && (base.arguments !== null || base.class.kind === 'class');
  // `$a->b()` calls a method, and `($a->b)()` the value of a property.
  if (access.kind === 'call') return ['variable', 'indexFetch', ...CALLS].includes(base.kind);
  if (isVariableLike(base) || CALLS.includes(base.kind)) return true;
  const isConstant = base.kind === 'constantFetch' || base.kind === 'classConstantFetch';
  if (access.kind === 'indexFetch') return isConstant || base.kind === 'array';
  return isConstant && version >= 800 && !('class' in access && base.kind === 'constantFetch');
}

function prefixLevelOf(node: Node): number | undefined {
  if (node.kind === 'unary') return node.operator === '!' ? Level.Not : Level.Unary;
  return PREFIX_LEVELS[node.kind];
}

function levelOf(node: Node): number {
  if (node.kind === 'binary') return INFIX_LEVELS.get(node.operator) as Level;
  if (node.kind === 'assignment') return Level.Assignment;
  if (node.kind === 'ternary') return Level.Ternary;
  return node.kind === 'instanceof' ? Level.Instanceof : (prefixLevelOf(node) ?? PRIMARY);
}

function lastOperandOf(node: Node): Expression | null {
  if (node.kind === 'binary') return node.right;
  if (node.kind === 'ternary') return node.alternate;
  if (node.kind === 'assignment' || node.kind === 'yield') return node.value;
  if (node.kind === 'arrowFunction') return node.body;
  return prefixLevelOf(node) !== undefined && 'operand' in node ? node.operand : null;
}

function firstOperandOf(node: Node): Expression | null {
  if (node.kind === 'binary') return node.left;
  if (node.kind === 'ternary') return node.condition;
  return node.kind === 'instanceof' ? node.operand : null;
}

/** The loosest operator that may stand in a place without parentheses. Nothing if any may. */
function leastLevelAt(parent: Node, place: Node, child: Expression): number | undefined {
  const isFirst = firstOperandOf(parent) === place;
  if (!isFirst && lastOperandOf(parent) !== place) return undefined;
  const level = levelOf(parent);
  if (parent.kind === 'ternary' || parent.kind === 'instanceof') return level + 1;
  if (parent.kind !== 'binary') return level;
  if (cannotChain(level)) return level + 1;
  const isAssociative =
    child.kind === 'binary' &&
    child.operator === parent.operator &&
    ASSOCIATIVE.includes(child.operator);
  return isAssociative || isFirst !== groupsRight(level) ? level : level + 1;
}

function isFollowedByOperator(file: PhpFile, place: Node): boolean {
  for (let node = place; node.parent; node = node.parent) {
    if (node !== place && file.outerRange(node) !== node) return false;
    if (firstOperandOf(node.parent) === node) return true;
    if (lastOperandOf(node.parent) !== node) return false;
  }
  return false;
}

/** Before PHP 8, `.` bound as tightly as `+`, and more tightly than `<<`. */
function mixesConcatenation(parent: Node, child: Node): boolean {
  const levels = [levelOf(parent), levelOf(child)];
  return (
    levels.includes(Level.Concatenation) &&
    (levels.includes(Level.Sum) || levels.includes(Level.Shift))
  );
}
