import { defineRule } from '#analysis';
import { isConstructor, type Tag } from '#syntax';
import { docContextAt, writtenTagName } from '#types';
import type { TagTarget } from './docblocks/model.ts';
import { describeTarget, nativeTypeOf, tagTargetsOf } from './docblocks/tag-targets.ts';
import { docTypeOf } from './docblocks/tags.ts';
import { eachDocblock } from './docblocks/visit.ts';
import { redundantTagsOf } from './native-types/redundant-tags.ts';

/**
 * Each finding carries all the redundant tags of its docblock, since one edit removes them
 * together.
 */
export const redundantTag = defineRule<Tag[]>({
  id: 'phpdoc/redundant-tag',
  summary: 'A tag says nothing beyond the native type.',
  explanation: `The tag has no description, and its type is the native one, as \`@param int $id\`
    on \`int $id\`. It is not reported if it overrides a different type in a parent's docblock, if a
    method in a subclass inherits its type from it, or if a parent class or interface is unknown.`,
  onByDefault: false,
  check(analysis) {
    const { file, report } = analysis;
    return eachDocblock(file, (docblock) => {
      if (tagTargetsOf(docblock).length === 0) return;
      const context = docContextAt(analysis.types, docblock);
      const found = tagTargetsOf(docblock).flatMap((target) => {
        const tags = isReturnOfConstructor(target)
          ? target.tags.filter(isBareVoid)
          : redundantTagsOf(docblock, target, nativeTypeOf(target, context), context);
        return tags.map((tag) => ({ tag, target }));
      });
      const tags = found.map(({ tag }) => tag);
      for (const { tag, target } of found)
        report(
          tag,
          `${writtenTagName(tag)} adds nothing to the declaration of ${describeTarget(target)}.`,
          tags,
        );
    });
  },
});

function isReturnOfConstructor({ kind, owner }: TagTarget): boolean {
  return kind === 'return' && owner.kind === 'method' && isConstructor(owner);
}

function isBareVoid(tag: Tag): boolean {
  const type = docTypeOf(tag);
  return tag.description === '' && type?.kind === 'name' && type.text === 'void';
}
