import { DocblockEditor, defineTransform, exposedDocblock, safe } from '#editing';
import { redundantTag } from '../../rules/phpdoc/redundant-tag.ts';

export const removeRedundantTags = defineTransform(redundantTag, {
  explanation: `Removes the tag, along with a docblock that is left empty and an import that only
    the tag used. It is safe unless the project or one of its libraries reads docblocks at run
    time.`,
  fix(tags, context) {
    const edits = new DocblockEditor(context.file).removeTags(tags);
    return exposedDocblock(context.file, edits) ?? safe(edits);
  },
});
