/** What the purity tags, such as `@psalm-pure`, promise of a function. */

import type { ClassInfo, MethodInfo } from '#symbols';
import type { Tag } from '#syntax';
import { tagsNamed, writtenTagName } from '#types';
import type { Effect } from './effect.ts';

/**
 * From strictest to weakest. `pure` depends only on its arguments. `mutation-free` may also read
 * state. `external-mutation-free` may also change `$this`.
 */
export type PurityLevel = 'pure' | 'mutation-free' | 'external-mutation-free';

export interface Purity {
  level: PurityLevel;
  /** The tag as it is written, for messages. */
  tag: string;
}

export const PURITY_TAGS = ['pure', 'mutation-free', 'external-mutation-free'];

/**
 * PHPStan lets a pure method read properties, and Psalm does not. A plain `@pure` may be meant for
 * either, so only `@psalm-pure` gets the strictest level.
 */
export function purityOfTags(tags: Tag[]): Purity | undefined {
  const tag = tags.find(({ prefix }) => prefix === 'psalm') ?? tags[0];
  if (!tag) return undefined;
  const mayReadState = tag.name === 'immutable' || (tag.name === 'pure' && tag.prefix !== 'psalm');
  return {
    level: mayReadState ? 'mutation-free' : (tag.name as PurityLevel),
    tag: writtenTagName(tag),
  };
}

/**
 * PHPStan applies `@immutable` to properties alone, so only `@psalm-immutable` restricts methods.
 */
export function purityOfClass({ summary }: ClassInfo): Purity | undefined {
  const tags = tagsNamed(summary, 'immutable', 'external-mutation-free');
  return purityOfTags(
    tags.filter(({ name, prefix }) => name !== 'immutable' || prefix === 'psalm'),
  );
}

export function purityOfMethod({ summary, writtenIn }: MethodInfo): Purity | undefined {
  const ofMethod = purityOfTags(tagsNamed(summary, ...PURITY_TAGS));
  return ofMethod ?? (summary.isStatic ? undefined : purityOfClass(writtenIn));
}

/**
 * What a caller may rely on. In an immutable class, a method's own tag cannot weaken the class's.
 */
export function purityForCallers(method: MethodInfo): Purity | undefined {
  const ofMethod = purityOfMethod(method);
  const mayBeWeaker = ofMethod?.level === 'external-mutation-free' && !method.summary.isStatic;
  return (mayBeWeaker && purityOfClass(method.writtenIn)) || ofMethod;
}

/** Whether a function of this purity must not have this effect. */
export function violates(level: PurityLevel, effect: Effect): boolean {
  if (effect.kind === 'read' || effect.kind === 'reference') return level === 'pure';
  if (effect.kind === 'external') return true;
  if (effect.kind === 'input') return level !== 'external-mutation-free';
  return effect.of.kind !== 'this' || level !== 'external-mutation-free';
}
