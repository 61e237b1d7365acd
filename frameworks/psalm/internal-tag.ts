import type { Tag } from '#syntax';

const PLACE = /^\\?([\w\x80-\xff]+(?:\\[\w\x80-\xff]+)*(?:::[\w\x80-\xff]+)?)\\?(?:\(\))?/;

/** What `@psalm-internal` names, and the words after that. */
export function internalScopeOf(tag: Tag): { place: string; remark: string } | undefined {
  const [written, place] = (tag.prefix === 'psalm' && PLACE.exec(tag.description)) || [];
  return written && place ? { place, remark: tag.description.slice(written.length) } : undefined;
}
