import { DocblockEditor } from '../../src/fixing/docblock-edits.ts';
import { defineTransform } from '../../src/fixing/transform.ts';
import { loneInheritDoc } from '../../src/rules/phpdoc/lone-inherit-doc.ts';
import { exposedDocblock } from './docblock-removal.ts';
import { docblockFix } from './run-time-readers.ts';

export const removeInheritDoc = defineTransform(loneInheritDoc, {
  explanation:
    'Removes the docblock. It is safe unless the project or a library of it reads docblocks at run time.',
  fix(comment, context) {
    const edit = new DocblockEditor(context.file).removeDocblock(comment);
    return exposedDocblock(context.file, [edit]) ?? docblockFix(context, edit);
  },
});
