import type { Argument, Attribute } from '#syntax';
import { argumentListOf, type CallNode } from './reach.ts';

/** The argument for a parameter, given by name or by position. A spread hides those after it. */
export function argumentFor(
  call: CallNode | Attribute,
  position: number,
  name: string,
): Argument | undefined {
  const items = (call.kind === 'attribute' ? call.arguments : argumentListOf(call))?.items ?? [];
  const named = items.find((item) => item.name?.text === name);
  const isPlain = items.slice(0, position + 1).every((item) => !item.name && !item.isSpread);
  return named ?? (isPlain ? items[position] : undefined);
}
