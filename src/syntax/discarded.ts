import type { Expression, Node } from './nodes.ts';

/** The operators whose right side may be skipped. */
export const SHORT_CIRCUITS = ['&&', '||', 'and', 'or', '??'];

/**
 * Whether an expression's value is thrown away, as in `save();` or `$ok && save();`. It is false
 * for `(void) save();`, which is how PHP 8.5 says that ignoring the value is intended.
 */
export function isDiscarded(expression: Expression): boolean {
  let node: Node = expression;
  while (node.parent && passesValueUp(node.parent, node)) node = node.parent;
  const { parent } = node;
  if (parent?.kind !== 'for') return parent?.kind === 'expressionStatement';
  return node !== parent.conditions.at(-1);
}

function passesValueUp(parent: Node, child: Node): boolean {
  switch (parent.kind) {
    case 'unary':
      return parent.operator === '@';
    case 'ternary':
      return parent.condition !== child;
    case 'binary':
      return parent.right === child && SHORT_CIRCUITS.includes(parent.operator);
    case 'matchArm':
      return parent.value === child;
    case 'match':
      return parent.subject !== child;
    default:
      return false;
  }
}
