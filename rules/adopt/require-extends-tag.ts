import { defineRule } from '#analysis';
import { RESTRICT_TRAIT_TO } from '#frameworks/php-language-extensions/attributes';
import { reportClassTag, type TaggedClass } from './tags/class-tag.ts';

export const requireExtendsTag = defineRule<TaggedClass>({
  id: 'adopt/require-extends-tag',
  summary: 'A `@psalm-require-extends` tag could be `#[RestrictTraitTo]`.',
  explanation: `The tag and the attribute both name the class that a trait's users must extend.
    \`@phpstan-require-extends\` is reported too. The attribute is only for traits, so the tag is
    not reported on an interface.`,
  check: (context) => ({
    class(node) {
      if (node.classKind === 'trait')
        reportClassTag(context, node, ['require-extends'], RESTRICT_TRAIT_TO);
    },
  }),
});
