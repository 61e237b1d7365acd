import {
  addParameterType,
  addPropertyType,
  addReturnType,
  DocblockEditor,
  defineTransform,
  type Edit,
  php,
  unsafe,
} from '#editing';
import type { PhpFile, PropertyList } from '#syntax';
import { type Conversion, missingNativeType } from '../../rules/phpdoc/missing-native-type.ts';
import { exposedDocblock } from './safety/earlier-docblock.ts';

const CAUTION =
  'PHP will enforce the type, so check that the docblock was true, and any subclass outside the project';

export const addNativeType = defineTransform(missingNativeType, {
  explanation: `Declares the type, and removes a tag that then says nothing more (unsafe: where the docblock
    was wrong, PHP now converts the value or throws). A nullable property with no default gets \`= null\`.`,
  fix(conversions, { file }) {
    const removals = new DocblockEditor(file).removeTags(conversions.flatMap(({ spent }) => spent));
    const declarations = conversions.flatMap((conversion) => declare(file, conversion));
    return unsafe(CAUTION, declarations, exposedDocblock(file, removals) ? [] : removals);
  },
});

function declare(file: PhpFile, { slot, spelling, isNullable }: Conversion): Edit[] {
  const type = php.type`${spelling}`;
  if (slot.kind === 'return') return [addReturnType(file, slot.owner, type)];
  if (slot.kind === 'parameter') return [addParameterType(file, slot.parameter, type)];
  return addPropertyType(file, slot.owner as PropertyList, type, isNullable);
}
