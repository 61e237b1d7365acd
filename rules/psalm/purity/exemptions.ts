/** The effects that break a purity tag, and are no finding all the same. */

import { isInitializer, readonlyTagOf } from '#frameworks/psalm/readonly-tags';
import { type FunctionLike, hasModifier, propertyNameOf } from '#syntax';
import { type FileTypes, isCall, propertiesFetchedBy } from '#types';
import type { Effect } from './effect.ts';
import type { Purity } from './purity-tags.ts';

export function isExcused(
  types: FileTypes,
  holder: FunctionLike,
  { tag }: Purity,
  effect: Effect,
): boolean {
  if (holder.kind === 'method' && isInitializer(holder.name.text))
    return effect.kind === 'read' || (effect.kind === 'mutation' && effect.of.kind === 'this');
  const { node } = effect;
  if (isCall(node) && changesOwnHelper(holder, effect)) return true;
  if (tag !== '@psalm-immutable' || node.kind !== 'propertyFetch') return false;
  // `psalm/readonly` reports this one.
  return propertiesFetchedBy(types, node, propertyNameOf(node) ?? '').some(readonlyTagOf);
}

/** What a private method is given comes from its own class, which mostly made it for this call. */
function changesOwnHelper(holder: FunctionLike, effect: Effect): boolean {
  const isOnParameter = effect.kind === 'mutation' && effect.of.kind === 'parameter';
  return isOnParameter && holder.kind === 'method' && hasModifier(holder, 'private');
}
