/** What the tags promise of a property. */

import type { PropertyInfo } from '#symbols';
import { firstClassWithTag, hasTag, tagsNamed, writtenTagName } from '#types';

const SHORTHAND = 'readonly-allow-private-mutation';
export const READONLY_TAGS = ['readonly', SHORTHAND, 'immutable'] as const;

export interface ReadonlyTag {
  /** The tag as it is written. */
  tag: string;
  allowsPrivateMutation: boolean;
}

/** From its own tag, or from `@immutable` or `@readonly` on its class. */
export function readonlyTagOf(property: PropertyInfo): ReadonlyTag | undefined {
  const { summary, owner, writtenIn } = property;
  if (summary.isStatic) return undefined;
  const tag =
    tagsNamed(summary, 'readonly', SHORTHAND)[0] ??
    firstClassWithTag([owner, writtenIn], 'immutable', 'readonly')?.tag;
  const allowsPrivateMutation = hasTag(summary, 'allow-private-mutation', SHORTHAND);
  return tag && { tag: writtenTagName(tag), allowsPrivateMutation };
}

/** The methods that give an object its first state. */
export function isInitializer(methodName: string): boolean {
  return /^(?:__construct|__clone|__wakeup|__unserialize|unserialize)$/i.test(methodName);
}
