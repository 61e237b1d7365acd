import { DocblockEditor } from '../../src/fixing/docblock-edits.ts';
import { safe } from '../../src/fixing/fix.ts';
import { defineTransform } from '../../src/fixing/transform.ts';
import { longTypeName } from '../../src/rules/phpdoc/long-type-name.ts';

export const shortenTypeName = defineTransform(longTypeName, {
  explanation: 'Writes the short name (safe).',
  fix: ({ name, short }, { file }) => safe(new DocblockEditor(file).replaceType(name, short)),
});
