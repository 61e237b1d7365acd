/** Reads the tags that make a property read-only, such as `@readonly` and `@psalm-immutable`. */

import type { PropertyInfo } from '#symbols';
import { firstClassWithTag, hasTag, tagsNamed, writtenTagName } from '#types';

const READONLY_WITH_PRIVATE_MUTATION = 'readonly-allow-private-mutation';
export const READONLY_TAGS = ['readonly', READONLY_WITH_PRIVATE_MUTATION, 'immutable'] as const;

export interface ReadonlyTag {
  /** The tag as it is written, for messages. */
  tag: string;
  /** Whether the class itself may change the property at any time. */
  allowsPrivateMutation: boolean;
}

/** The property's own tag, or else `@immutable` or `@readonly` on its class. */
export function readonlyTagOf(property: PropertyInfo): ReadonlyTag | undefined {
  const { summary, owner, writtenIn } = property;
  if (summary.isStatic) return undefined;
  const tag =
    tagsNamed(summary, 'readonly', READONLY_WITH_PRIVATE_MUTATION)[0] ??
    firstClassWithTag([owner, writtenIn], 'immutable', 'readonly')?.tag;
  const allowsPrivateMutation = hasTag(
    summary,
    'allow-private-mutation',
    READONLY_WITH_PRIVATE_MUTATION,
  );
  return tag && { tag: writtenTagName(tag), allowsPrivateMutation };
}

/** Whether this method gives an object its first state, and so may set read-only properties. */
export function isInitializer(methodName: string): boolean {
  return /^(?:__construct|__clone|__wakeup|__unserialize|unserialize)$/i.test(methodName);
}
