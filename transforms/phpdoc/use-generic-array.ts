import { DocblockEditor } from '../../src/fixing/docblock-edits.ts';
import { defineTransform } from '../../src/fixing/transform.ts';
import { bracketArray } from '../../src/rules/phpdoc/bracket-array.ts';
import type { PhpFile } from '../../src/syntax/php-file.ts';
import type { DocType } from '../../src/syntax/phpdoc/type-nodes.ts';
import { docblockFix } from './run-time-readers.ts';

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
