import { defineRule } from '#analysis';
import { describeType, typeOfDoc } from '#types';
import { contextOf, eachDocblock, spellingOf } from './docblocks/sites.ts';
import { describeSlot, slotsOf } from './docblocks/slots.ts';
import { docTypeOf } from './docblocks/tags.ts';
import { inheritedFor } from './inheritance/types-to-match.ts';
import { hasBrackets, holdsTraversable } from './types/collection-brackets.ts';
import { areDisjoint } from './types/contradictions.ts';

export const contradictsInherited = defineRule({
  id: 'phpdoc/contradicts-inherited',
  summary: 'A documented type has nothing in common with the one that it inherits.',
  explanation: `Code that is written against the parent or the interface would get, or pass, a value
    that this docblock rules out. A type that is merely narrower or wider is not reported, nor is a
    result where the parent has \`void\`, a constructor, or a method that only throws.`,
  knownAs: [
    'method.childReturnType',
    'method.childParameterType',
    'property.phpDocType',
    'ImplementedReturnTypeMismatch',
    'ImplementedParamTypeMismatch',
    'NonInvariantDocblockPropertyType',
  ],
  check(context) {
    const { file, types, report } = context;
    return eachDocblock(file, (site) => {
      for (const slot of slotsOf(site)) {
        const written = slot.tags.map(docTypeOf).find(Boolean);
        const inherited = written ? inheritedFor(context, slot) : [];
        if (!written || inherited.length === 0) continue;
        const docContext = contextOf(context, site);
        const own = typeOfDoc(written, docContext);
        const above = inherited.find(({ type }) => areDisjoint(types.system, type, own));
        if (!above || (hasBrackets(written) && holdsTraversable(slot, docContext))) continue;
        const claim = `${describeSlot(slot)} is documented as ${spellingOf(file, written)}`;
        report(written, `${claim}, but ${above.from} has ${describeType(above.type)}.`);
      }
    });
  },
});
