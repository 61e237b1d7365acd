import type { NodeOf } from '#syntax';

/** Whether this is, or is in, the `[$a, $b]` that takes an array apart, which looks like one. */
export function isPattern(node: NodeOf<'array' | 'arrayItem'>): boolean {
  const { parent } = node;
  if (parent?.kind === 'array' || parent?.kind === 'arrayItem') return isPattern(parent);
  if (parent?.kind === 'foreach') return parent.value === node;
  return parent?.kind === 'assignment' && parent.target === node;
}
