import { defineRule } from '#analysis';
import type { DocType, PhpFile, TypeNode } from '#syntax';
import { describeType, union, writtenTagName } from '#types';
import { contextOf, eachDocblock } from './docblocks/sites.ts';
import { describeSlot, slotsOf } from './docblocks/slots.ts';
import { docTypeOf } from './docblocks/tags.ts';
import { membersRuledOut } from './types/contradictions.ts';

export const contradictsNative = defineRule({
  id: 'phpdoc/contradicts-native',
  summary: 'A documented type allows what the native type rules out.',
  explanation: `PHP enforces the native type, so the docblock misleads its readers. A docblock may be
    narrower than the native type. Old spellings are understood: \`Collection|User[]\`, \`Mailer|Mock\`,
    \`User[]\` for a native collection, and an array for a variadic parameter.`,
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
    return eachDocblock(file, (site) => {
      for (const slot of slotsOf(site)) {
        if (!slot.native) continue;
        const native = file.textOf(slot.native);
        for (const tag of slot.tags) {
          const written = docTypeOf(tag);
          if (!written || isSameName(file, written, slot.native)) continue;
          const ruledOut = membersRuledOut(slot, written, contextOf(context, site));
          if (ruledOut.length === 0) continue;
          const claim = `${writtenTagName(tag)} allows ${describeType(union(...ruledOut))}`;
          report(written, `${claim} for ${describeSlot(slot)}, whose native type is ${native}.`);
        }
      }
    });
  },
});

/** Most tags repeat the native type, and then no class needs to be looked up. */
function isSameName(file: PhpFile, written: DocType, native: TypeNode): boolean {
  const text = file.textOf(written);
  return (
    text === file.textOf(native) || (native.kind === 'name' && text === `\\${native.resolved}`)
  );
}
