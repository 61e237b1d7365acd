import { DocblockEditor, defineTransform } from '#editing';
import type { DocType, PhpFile } from '#syntax';
import { bracketArray } from '../../rules/phpdoc/bracket-array.ts';
import { docblockFix } from './safety/run-time-readers.ts';

export const useGenericArray = defineTransform(bracketArray, {
  explanation:
    'Writes `array<T>`. It is safe unless the project or a library of it reads docblocks at run time.',
  fix(type, context) {
    const { file } = context;
    const edit = new DocblockEditor(file).replaceType(type, spell(file, type));
    return docblockFix(context, edit);
  },
});

/** Of all types, only a conditional one still needs its parentheses. */
function spell(file: PhpFile, type: DocType): string {
  if (type.kind === 'arrayOf') return `array<${spell(file, type.type)}>`;
  return type.kind === 'conditional' ? `(${file.textOf(type)})` : file.textOf(type);
}
