/**
 * Indexes the attributes and docblock tags ("markers") that declarations carry. A rule about
 * `@deprecated` can then skip its work in a project that has no such tag.
 */
import { foldCase } from '#syntax';
import type { AttributeSummary, FileSummary } from './summary.ts';

/**
 * Matches a tag, except those such as `@param` that nearly every project has: indexing them would
 * save no work.
 */
const RARE_TAG =
  /@(?:psalm-|phpstan-)?(?!(?:psalm-|phpstan-)?(?:param|return|var|throws|see|method|template|inherit[dD]oc)\b(?!-))([a-z][a-z-]*)/g;

const cachedKeys = new Map<string, Map<string | undefined, string>>();

/**
 * The index key of a marker, or of a marker on a member of this name. Keys are cached, since rules
 * ask for them at every call that they visit.
 */
export function markerKey(marker: string, memberName?: string): string {
  const byName = cachedKeys.get(marker) ?? new Map<string | undefined, string>();
  let key = byName.get(memberName);
  if (key === undefined) {
    key = foldCase(
      memberName === undefined ? `marked:${marker}` : `marked:${marker}:${memberName}`,
    );
    cachedKeys.set(marker, byName.set(memberName, key));
  }
  return key;
}

export function markerKeysOf({ classes, functions }: FileSummary): Set<string> {
  const keys = new Set<string>();
  const add = (
    { attributes, doc }: { attributes: readonly AttributeSummary[]; doc: string | null },
    name: string,
  ) => {
    const addMarker = (marker: string) => keys.add(markerKey(marker)).add(markerKey(marker, name));
    for (const attribute of attributes) addMarker(attribute.name);
    if (doc && /pure-(?:callable|closure)/i.test(doc)) addMarker('@pure-callable');
    RARE_TAG.lastIndex = 0;
    for (let tag = doc && RARE_TAG.exec(doc); tag; tag = RARE_TAG.exec(doc as string))
      addMarker(`@${tag[1]}`);
  };
  for (const declared of classes) {
    add(declared, '');
    for (const members of [declared.methods, declared.properties, declared.constants]) {
      for (const member of members) add(member, member.name);
    }
  }
  for (const declared of functions) add(declared, declared.name);
  return keys;
}
