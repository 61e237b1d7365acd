/** What the tags promise of a property. */

import type { PropertyInfo } from '#symbols';
import { writtenTagName } from '#types';
import { findTagged, hasTag, tagsNamed } from './lookup/tags.ts';

const SHORTHAND = 'readonly-allow-private-mutation';
export const READONLY_TAGS = ['readonly', SHORTHAND, 'immutable'] as const;

export interface ReadonlyPromise {
  /** The tag as it is written. */
  tag: string;
  allowsPrivateMutation: boolean;
}

/** From its own tag, or from `@immutable` or `@readonly` on its class. */
export function readonlyPromiseOf(property: PropertyInfo): ReadonlyPromise | undefined {
  const { summary, owner, writtenIn } = property;
  if (summary.isStatic) return undefined;
  const tag =
    tagsNamed(summary, 'readonly', SHORTHAND)[0] ??
    findTagged([owner, writtenIn], 'immutable', 'readonly')?.tag;
  const allowsPrivateMutation = hasTag(summary, 'allow-private-mutation', SHORTHAND);
  return tag && { tag: writtenTagName(tag), allowsPrivateMutation };
}

/** The methods that give an object its first state. */
export function isInitializer(methodName: string): boolean {
  return /^(?:__construct|__clone|__wakeup|__unserialize|unserialize)$/i.test(methodName);
}
