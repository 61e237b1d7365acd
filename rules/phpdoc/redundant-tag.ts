import { defineRule } from '#analysis';
import { isConstructor, type Tag } from '#syntax';
import { writtenTagName } from '#types';
import type { Slot } from './docblocks/model.ts';
import { contextOf, eachDocblock } from './docblocks/sites.ts';
import { describeSlot, nativeTypeOf, slotsOf } from './docblocks/slots.ts';
import { docTypeOf } from './docblocks/tags.ts';
import { redundantTagsOf } from './native-types/redundant-tags.ts';

/** Each finding hands on all the redundant tags of its docblock, which go in one edit. */
export const redundantTag = defineRule<Tag[]>({
  id: 'phpdoc/redundant-tag',
  summary: 'A tag says nothing beyond the native type.',
  explanation: `It has no description, and its type is the native one. It stays if it hides a different
    type that would be inherited, if an override takes its type from it, or if a class above is unknown.`,
  onByDefault: false,
  check(analysis) {
    const { file, report } = analysis;
    return eachDocblock(file, (site) => {
      if (slotsOf(site).length === 0) return;
      const context = contextOf(analysis, site);
      const found = slotsOf(site).flatMap((slot) => {
        const tags = isResultOfConstructor(slot)
          ? slot.tags.filter(isBareVoid)
          : redundantTagsOf(site, slot, nativeTypeOf(slot, context), context);
        return tags.map((tag) => ({ tag, slot }));
      });
      const tags = found.map(({ tag }) => tag);
      for (const { tag, slot } of found)
        report(
          tag,
          `${writtenTagName(tag)} adds nothing to the declaration of ${describeSlot(slot)}.`,
          tags,
        );
    });
  },
});

function isResultOfConstructor({ kind, owner }: Slot): boolean {
  return kind === 'return' && owner.kind === 'method' && isConstructor(owner);
}

function isBareVoid(tag: Tag): boolean {
  const type = docTypeOf(tag);
  return tag.description === '' && type?.kind === 'name' && type.text === 'void';
}
