import type { NodeOf } from '#syntax';

/**
 * Whether this is, or is inside, the left side of `[$a, $b] = $pair` or the `[$a, $b]` of a
 * `foreach`. It parses as an array, but creates none.
 */
export function isDestructuring(node: NodeOf<'array' | 'arrayItem'>): boolean {
  const { parent } = node;
  if (parent?.kind === 'array' || parent?.kind === 'arrayItem') return isDestructuring(parent);
  if (parent?.kind === 'foreach') return parent.value === node;
  return parent?.kind === 'assignment' && parent.target === node;
}
