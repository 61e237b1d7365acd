/** What the tags promise of a function. */

import type { ClassInfo, MethodInfo } from '#symbols';
import type { Tag } from '#syntax';
import { tagsNamed, writtenTagName } from '#types';
import type { Effect } from './effect.ts';

/** Each allows more than the one before. */
export type PurityLevel = 'pure' | 'mutation-free' | 'external-mutation-free';

export interface Purity {
  level: PurityLevel;
  /** The tag as it is written. */
  tag: string;
}

export const PURITY_TAGS = ['pure', 'mutation-free', 'external-mutation-free'];

/** PHPStan lets a pure method read properties, and `@pure` may be meant for either tool. */
export function purityOfTags(tags: Tag[]): Purity | undefined {
  const tag = tags.find(({ prefix }) => prefix === 'psalm') ?? tags[0];
  if (!tag) return undefined;
  const isLenient = tag.name === 'immutable' || (tag.name === 'pure' && tag.prefix !== 'psalm');
  return {
    level: isLenient ? 'mutation-free' : (tag.name as PurityLevel),
    tag: writtenTagName(tag),
  };
}

/** To PHPStan `@immutable` speaks of properties alone, so only Psalm's spelling binds methods. */
export function purityOfClass({ summary }: ClassInfo): Purity | undefined {
  const tags = tagsNamed(summary, 'immutable', 'external-mutation-free');
  return purityOfTags(
    tags.filter(({ name, prefix }) => name !== 'immutable' || prefix === 'psalm'),
  );
}

export function purityOfMethod({ summary, writtenIn }: MethodInfo): Purity | undefined {
  const own = purityOfTags(tagsNamed(summary, ...PURITY_TAGS));
  return own ?? (summary.isStatic ? undefined : purityOfClass(writtenIn));
}

/** What a caller may count on: in an immutable class, a method's own tag cannot promise less. */
export function purityForCallers(method: MethodInfo): Purity | undefined {
  const own = purityOfMethod(method);
  const mayBeWeaker = own?.level === 'external-mutation-free' && !method.summary.isStatic;
  return (mayBeWeaker && purityOfClass(method.writtenIn)) || own;
}

export function breaks(level: PurityLevel, effect: Effect): boolean {
  if (effect.kind === 'read' || effect.kind === 'reference') return level === 'pure';
  if (effect.kind === 'world') return true;
  if (effect.kind === 'input') return level !== 'external-mutation-free';
  return effect.of.kind !== 'this' || level !== 'external-mutation-free';
}
