/** The effects that violate a purity tag, but that `psalm/impure` does not report. */

import { isInitializer, readonlyTagOf } from '#frameworks/psalm/readonly-tags';
import { type FunctionLike, hasModifier, propertyNameOf } from '#syntax';
import { type FileTypes, isCall, propertiesFetchedBy } from '#types';
import type { Effect } from './effect.ts';
import type { Purity } from './purity-tags.ts';

export function isExempt(
  types: FileTypes,
  functionNode: FunctionLike,
  { tag }: Purity,
  effect: Effect,
): boolean {
  // A constructor, `__clone()` and the like have to set up their own object.
  if (functionNode.kind === 'method' && isInitializer(functionNode.name.text))
    return effect.kind === 'read' || (effect.kind === 'mutation' && effect.of.kind === 'this');
  const { node } = effect;
  if (isCall(node) && isPrivateMethodChangingArgument(functionNode, effect)) return true;
  if (tag !== '@psalm-immutable' || node.kind !== 'propertyFetch') return false;
  // `psalm/readonly` already reports this write.
  return propertiesFetchedBy(types, node, propertyNameOf(node) ?? '').some(readonlyTagOf);
}

/**
 * A private method gets its arguments from its own class, which has usually just created them.
 * Changing such an object is then invisible from outside.
 */
function isPrivateMethodChangingArgument(functionNode: FunctionLike, effect: Effect): boolean {
  const isOnParameter = effect.kind === 'mutation' && effect.of.kind === 'parameter';
  return isOnParameter && functionNode.kind === 'method' && hasModifier(functionNode, 'private');
}
