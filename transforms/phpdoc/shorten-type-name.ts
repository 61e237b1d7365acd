import { DocblockEditor, defineTransform } from '#editing';
import { longTypeName } from '../../rules/phpdoc/long-type-name.ts';
import { docblockFix } from './safety/run-time-readers.ts';

export const shortenTypeName = defineTransform(longTypeName, {
  explanation: `Writes \`int\`, \`bool\` or \`float\`. It is safe unless the project or one of its
    libraries reads docblocks at run time.`,
  fix: ({ name, short }, context) =>
    docblockFix(context, new DocblockEditor(context.file).replaceType(name, short)),
});
