import { DocblockEditor, defineTransform, safe } from '#editing';
import { longTypeName } from '../../rules/phpdoc/long-type-name.ts';

export const shortenTypeName = defineTransform(longTypeName, {
  explanation: `Writes \`int\`, \`bool\` or \`float\`. It is safe unless the project or one of its
    libraries reads docblocks at run time.`,
  fix: ({ name, short }, context) =>
    safe(new DocblockEditor(context.file).replaceType(name, short)),
});
