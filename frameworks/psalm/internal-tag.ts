/** Reads Psalm's `@psalm-internal` tag. */

import type { Tag } from '#syntax';

const SCOPE_NAME = /^\\?([\w\x80-\xff]+(?:\\[\w\x80-\xff]+)*(?:::[\w\x80-\xff]+)?)\\?(?:\(\))?/;

/**
 * For `@psalm-internal App\Billing Use the API.`, the namespace, class or method that may use the
 * symbol, and the description after it. Undefined for a plain `@internal`.
 */
export function internalScopeOf(tag: Tag): { name: string; description: string } | undefined {
  const [matched, name] = (tag.prefix === 'psalm' && SCOPE_NAME.exec(tag.description)) || [];
  return matched && name ? { name, description: tag.description.slice(matched.length) } : undefined;
}
