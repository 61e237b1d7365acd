import { defineRule } from '#analysis';
import { describeType, docContextAt, typeOfDoc } from '#types';
import { describeTarget, tagTargetsOf } from './docblocks/tag-targets.ts';
import { docTypeOf } from './docblocks/tags.ts';
import { eachDocblock, singleLineTextOf } from './docblocks/visit.ts';
import { inheritedTypesToMatch } from './inheritance/types-to-match.ts';
import { hasBrackets, mayHoldTraversable } from './types/collection-brackets.ts';
import { areDisjoint } from './types/contradictions.ts';

export const contradictsInherited = defineRule({
  id: 'phpdoc/contradicts-inherited',
  summary: 'A documented type has nothing in common with the one that it inherits.',
  explanation: `Code that is written against the parent class or the interface would pass, or
    expect, a value that this docblock rules out. A type that is only narrower or wider than the
    inherited one is not reported. Nor is a constructor, a method that only throws, or a \`@return\`
    where the parent returns \`void\`.`,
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
    return eachDocblock(file, (docblock) => {
      for (const target of tagTargetsOf(docblock)) {
        const docType = target.tags.map(docTypeOf).find(Boolean);
        const inherited = docType ? inheritedTypesToMatch(context, target) : [];
        if (!docType || inherited.length === 0) continue;
        const docContext = docContextAt(context.types, docblock);
        const ownType = typeOfDoc(docType, docContext);
        const conflicting = inherited.find(({ type }) => areDisjoint(types.system, type, ownType));
        if (!conflicting || (hasBrackets(docType) && mayHoldTraversable(target, docContext)))
          continue;
        const claim = `${describeTarget(target)} is documented as ${singleLineTextOf(file, docType)}`;
        report(docType, `${claim}, but ${conflicting.from} has ${describeType(conflicting.type)}.`);
      }
    });
  },
});
