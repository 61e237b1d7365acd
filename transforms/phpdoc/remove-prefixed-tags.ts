import { DocblockEditor, defineTransform, safe } from '#editing';
import { repeatedPrefixedTag } from '../../rules/phpdoc/repeated-prefixed-tag.ts';

export const removePrefixedTags = defineTransform(repeatedPrefixedTag, {
  explanation: 'Removes the prefixed tag (safe).',
  fix: (tags, { file }) => safe(new DocblockEditor(file).removeTags(tags)),
});
