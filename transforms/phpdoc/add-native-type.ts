import {
  DocblockEditor,
  declareNativeType,
  defineTransform,
  type Edit,
  exposedDocblock,
  php,
  unsafe,
} from '#editing';
import type { FunctionDeclaration, Method, PhpFile, PropertyList } from '#syntax';
import {
  missingNativeType,
  type NativeTypeAddition,
} from '../../rules/phpdoc/missing-native-type.ts';

const CAUTION =
  'PHP will enforce the type, so check that the docblock was true, and any subclass outside the project';

export const addNativeType = defineTransform(missingNativeType, {
  explanation: `Declares the type, and removes a tag that then adds nothing. It is unsafe: where
    the docblock was wrong, PHP now converts the value or throws. A nullable property with no
    default value gets \`= null\`.`,
  hazard: 'unproved-type',
  fix(additions, { file }) {
    const removals = new DocblockEditor(file).removeTags(
      additions.flatMap(({ redundantTags }) => redundantTags),
    );
    const declarations = additions.flatMap((addition) => declareType(file, addition));
    return unsafe(CAUTION, declarations, exposedDocblock(file, removals) ? [] : removals);
  },
});

function declareType(file: PhpFile, { target, code, isNullable }: NativeTypeAddition): Edit[] {
  const owner = target.owner as PropertyList | Method | FunctionDeclaration;
  const node = target.kind === 'parameter' ? target.parameter : owner;
  return declareNativeType(file, node, php.type`${code}`, { startsAsNull: isNullable });
}
