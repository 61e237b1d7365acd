import { DocblockEditor } from '../../src/fixing/docblock-edits.ts';
import { safe } from '../../src/fixing/fix.ts';
import { defineTransform } from '../../src/fixing/transform.ts';
import { repeatedPrefixedTag } from '../../src/rules/phpdoc/repeated-prefixed-tag.ts';

export const removePrefixedTags = defineTransform(repeatedPrefixedTag, {
  explanation: 'Removes the prefixed tag (safe).',
  fix: (tags, { file }) => safe(new DocblockEditor(file).removeTags(tags)),
});
