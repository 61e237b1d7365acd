import { DocblockEditor } from '../../src/fixing/docblock-edits.ts';
import { safe } from '../../src/fixing/fix.ts';
import { defineTransform } from '../../src/fixing/transform.ts';
import { loneInheritDoc } from '../../src/rules/phpdoc/lone-inherit-doc.ts';
import { exposedDocblock } from './docblock-removal.ts';

export const removeInheritDoc = defineTransform(loneInheritDoc, {
  explanation: 'Removes the docblock (safe).',
  fix(comment, { file }) {
    const edits = [new DocblockEditor(file).removeDocblock(comment)];
    return exposedDocblock(file, edits) ?? safe(edits);
  },
});
