import { defineTransform, refuse } from '#editing';
import { RESTRICT_TRAIT_TO } from '#frameworks/php-language-extensions/attributes';
import { requireExtendsTag } from '../../rules/adopt/require-extends-tag.ts';
import { attributeWithClasses } from './library-attributes/attribute-with-classes.ts';
import {
  cautionForLostTypes,
  classesListedBy,
  replaceTags,
} from './library-attributes/tag-to-attribute.ts';

export const useRestrictTraitTo = defineTransform(requireExtendsTag, {
  explanation: `Replaces the tag with \`#[RestrictTraitTo]\`, and keeps the tag's description. It
    is unsafe if another trait uses this one, which the tag allows and the attribute does not. It
    is also unsafe if the tag has template arguments, or if the project uses Psalm or PHPStan,
    which take the type of \`$this\` from the tag. There is no fix unless the tags name exactly
    one class.`,
  fix({ node, tags }, context) {
    const { file, symbols } = context;
    const [required, another] = classesListedBy(file, tags) ?? [];
    if (!required || another) return refuse('#[RestrictTraitTo] takes exactly one class');
    const outerTrait = symbols
      .descendantsOf(symbols.classOf(node, file))
      .find(({ kind }) => kind === 'trait');
    return replaceTags(context, {
      node,
      tags,
      attribute: RESTRICT_TRAIT_TO,
      code: attributeWithClasses(RESTRICT_TRAIT_TO, [required]),
      difference: outerTrait
        ? `the trait ${outerTrait} uses it, and the attribute does not pass on to that trait's users`
        : cautionForLostTypes(context, tags),
    });
  },
});
