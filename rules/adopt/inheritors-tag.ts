import { defineRule } from '#analysis';
import { SEALED } from '#frameworks/php-language-extensions/attributes';
import { reportClassTag, type TaggedClass } from './tags/class-tag.ts';

export const inheritorsTag = defineRule<TaggedClass>({
  id: 'adopt/inheritors-tag',
  summary: 'A `@psalm-inheritors` or `@phpstan-sealed` tag could be `#[Sealed]`.',
  explanation: `Both tags and the attribute say the same: they list the classes that may extend a
    class or implement an interface.`,
  check: (context) => ({
    class(node) {
      if (node.classKind === 'class' || node.classKind === 'interface')
        reportClassTag(context, node, ['inheritors', 'sealed'], SEALED);
    },
  }),
});
