import { defineRule } from '#analysis';
import type { DocType, PhpFile, TypeNode } from '#syntax';
import { describeType, docContextAt, union, writtenTagName } from '#types';
import { describeTarget, tagTargetsOf } from './docblocks/tag-targets.ts';
import { docTypeOf } from './docblocks/tags.ts';
import { eachDocblock } from './docblocks/visit.ts';
import { typesRuledOutByNative } from './types/contradictions.ts';

export const contradictsNative = defineRule({
  id: 'phpdoc/contradicts-native',
  summary: 'A documented type allows what the native type rules out.',
  explanation: `PHP enforces the native type, so \`@param int|string $id\` on \`int $id\` misleads
    its readers. A docblock may be narrower than the native type. These older idioms are not
    reported: \`Collection|User[]\`, \`Mailer|Mock\`, \`User[]\` on a native collection class, and
    an array type for a variadic parameter.`,
  knownAs: [
    'parameter.phpDocType',
    'return.phpDocType',
    'property.phpDocType',
    'classConstant.phpDocType',
    'MismatchingDocblockParamType',
    'MismatchingDocblockReturnType',
    'MismatchingDocblockPropertyType',
  ],
  check(context) {
    const { file, report } = context;
    return eachDocblock(file, (docblock) => {
      for (const target of tagTargetsOf(docblock)) {
        if (!target.native) continue;
        const native = file.textOf(target.native);
        for (const tag of target.tags) {
          const docType = docTypeOf(tag);
          if (!docType || isSameName(file, docType, target.native)) continue;
          const ruledOut = typesRuledOutByNative(
            target,
            docType,
            docContextAt(context.types, docblock),
          );
          if (ruledOut.length === 0) continue;
          const claim = `${writtenTagName(tag)} allows ${describeType(union(...ruledOut))}`;
          report(
            docType,
            `${claim} for ${describeTarget(target)}, whose native type is ${native}.`,
          );
        }
      }
    });
  },
});

/** A shortcut: most tags just repeat the native type, and then no class needs to be looked up. */
function isSameName(file: PhpFile, docType: DocType, native: TypeNode): boolean {
  const text = file.textOf(docType);
  return (
    text === file.textOf(native) || (native.kind === 'name' && text === `\\${native.resolved}`)
  );
}
