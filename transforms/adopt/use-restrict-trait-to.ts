import { defineTransform, refuse } from '#editing';
import { RESTRICT_TRAIT_TO } from '#frameworks/php-language-extensions/attributes';
import { requireExtendsTag } from '../../rules/adopt/require-extends-tag.ts';
import { attributeListing } from './library-attributes/attribute-with-classes.ts';
import {
  classesListedBy,
  lossOfTypes,
  replaceTags,
} from './library-attributes/tag-to-attribute.ts';

export const useRestrictTraitTo = defineTransform(requireExtendsTag, {
  explanation: `Replaces the tag and keeps its description. It is unsafe where another trait uses this
    one, which the tag allows and the attribute does not; where the tag has template arguments; and
    where the project has Psalm or PHPStan, which take the type of \`$this\` from the tag. There is no
    fix unless the tags name exactly one class.`,
  fix({ node, tags }, context) {
    const { file, symbols } = context;
    const [required, another] = classesListedBy(file, tags) ?? [];
    if (!required || another) return refuse('#[RestrictTraitTo] takes exactly one class');
    const user = symbols
      .descendantsOf(symbols.classOf(node, file))
      .find(({ kind }) => kind === 'trait');
    return replaceTags(context, {
      node,
      tags,
      attribute: RESTRICT_TRAIT_TO,
      code: attributeListing(RESTRICT_TRAIT_TO, [required]),
      difference: user
        ? `the trait ${user} uses it, and the attribute does not pass on to that trait's users`
        : lossOfTypes(context, tags),
    });
  },
});
