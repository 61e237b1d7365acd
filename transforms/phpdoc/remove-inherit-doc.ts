import { DocblockEditor } from '../../src/fixing/docblock-edits.ts';
import { defineTransform } from '../../src/fixing/transform.ts';
import { loneInheritDoc } from '../../src/rules/phpdoc/lone-inherit-doc.ts';
import { safeRemoval } from './docblock-removal.ts';

export const removeInheritDoc = defineTransform(loneInheritDoc, {
  explanation: 'Removes the docblock (safe).',
  fix: (comment, { file }) => safeRemoval(file, [new DocblockEditor(file).removeDocblock(comment)]),
});
