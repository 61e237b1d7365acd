import { DocblockEditor } from '../../src/fixing/docblock-edits.ts';
import { defineTransform } from '../../src/fixing/transform.ts';
import { redundantTag } from '../../src/rules/phpdoc/redundant-tag.ts';
import { safeRemoval } from './docblock-removal.ts';

export const removeRedundantTags = defineTransform(redundantTag, {
  explanation:
    'Removes the tag, a docblock that is left empty, and an import that only it used (safe).',
  fix: (tags, { file }) => safeRemoval(file, new DocblockEditor(file).removeTags(tags)),
});
