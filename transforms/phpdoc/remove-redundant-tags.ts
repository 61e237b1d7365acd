import { DocblockEditor, defineTransform } from '#editing';
import { redundantTag } from '../../rules/phpdoc/redundant-tag.ts';
import { exposedDocblock } from './safety/earlier-docblock.ts';
import { docblockFix } from './safety/run-time-readers.ts';

export const removeRedundantTags = defineTransform(redundantTag, {
  explanation: `Removes the tag, a docblock that is left empty, and an import that only it used. It is safe
    unless the project or a library of it reads docblocks at run time.`,
  fix(tags, context) {
    const edits = new DocblockEditor(context.file).removeTags(tags);
    return exposedDocblock(context.file, edits) ?? docblockFix(context, ...edits);
  },
});
