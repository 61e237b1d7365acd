import { defineRule } from '#analysis';
import { RESTRICT_TRAIT_TO } from '#frameworks/php-language-extensions/attributes';
import { reportClassTag, type TaggedClass } from './tags/class-tag.ts';

export const requireExtendsTag = defineRule<TaggedClass>({
  id: 'adopt/require-extends-tag',
  summary: 'A `@psalm-require-extends` tag could be `#[RestrictTraitTo]`.',
  explanation: 'Also covers `@phpstan-require-extends`. The attribute exists for traits alone.',
  check: (context) => ({
    class(node) {
      if (node.classKind === 'trait')
        reportClassTag(context, node, ['require-extends'], RESTRICT_TRAIT_TO);
    },
  }),
});
