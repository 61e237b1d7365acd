import { DocblockEditor, defineTransform, exposedDocblock, safe } from '#editing';
import { loneInheritDoc } from '../../rules/phpdoc/lone-inherit-doc.ts';

export const removeInheritDoc = defineTransform(loneInheritDoc, {
  explanation: `Removes the docblock. It is safe unless the project or one of its libraries reads
    docblocks at run time.`,
  fix(comment, context) {
    const edit = new DocblockEditor(context.file).removeDocblock(comment);
    return exposedDocblock(context.file, [edit]) ?? safe(edit);
  },
});
