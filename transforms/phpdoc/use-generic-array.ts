import { DocblockEditor, defineTransform, safe } from '#editing';
import type { DocType, PhpFile } from '#syntax';
import { bracketArray } from '../../rules/phpdoc/bracket-array.ts';

export const useGenericArray = defineTransform(bracketArray, {
  explanation: `Writes \`array<T>\`. It is safe unless the project or one of its libraries reads
    docblocks at run time.`,
  fix(type, context) {
    const { file } = context;
    const edit = new DocblockEditor(file).replaceType(type, genericFormOf(file, type));
    return safe(edit);
  },
});

/**
 * `(int|string)[][]` becomes `array<array<int|string>>`. Only a conditional type still needs its
 * parentheses inside `<…>`.
 */
function genericFormOf(file: PhpFile, type: DocType): string {
  if (type.kind === 'arrayOf') return `array<${genericFormOf(file, type.type)}>`;
  return type.kind === 'conditional' ? `(${file.textOf(type)})` : file.textOf(type);
}
