/** Which attributes and tags a file's declarations carry, so that a rule can tell early that it has no work. */
import { foldCase } from '#syntax';
import type { AttributeSummary, FileSummary } from './summary.ts';

/** Nearly every docblock has these, so asking for them would spare nothing. */
const RARE_TAG =
  /@(?:psalm-|phpstan-)?(?!(?:psalm-|phpstan-)?(?:param|return|var|throws|see|method|template|inherit[dD]oc)\b(?!-))([a-z][a-z-]*)/g;

const spelt = new Map<string, Map<string | undefined, string>>();

/** Rules ask at every call, so each key is spelt once. */
export function markerKey(marker: string, memberName?: string): string {
  const byName = spelt.get(marker) ?? new Map<string | undefined, string>();
  let key = byName.get(memberName);
  if (key === undefined) {
    key = foldCase(
      memberName === undefined ? `marked:${marker}` : `marked:${marker}:${memberName}`,
    );
    spelt.set(marker, byName.set(memberName, key));
  }
  return key;
}

export function markerKeysOf({ classes, functions }: FileSummary): Set<string> {
  const keys = new Set<string>();
  const add = (
    { attributes, doc }: { attributes: readonly AttributeSummary[]; doc: string | null },
    name: string,
  ) => {
    const note = (marker: string) => keys.add(markerKey(marker)).add(markerKey(marker, name));
    for (const attribute of attributes) note(attribute.name);
    if (doc && /pure-(?:callable|closure)/i.test(doc)) note('@pure-callable');
    RARE_TAG.lastIndex = 0;
    for (let tag = doc && RARE_TAG.exec(doc); tag; tag = RARE_TAG.exec(doc as string))
      note(`@${tag[1]}`);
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
