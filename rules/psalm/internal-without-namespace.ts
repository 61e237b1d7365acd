import { defineRule } from '#analysis';
import { placeOfTag } from './internal-limit.ts';
import { tagsIn } from './lookup/tags.ts';

export const internalWithoutNamespace = defineRule({
  id: 'psalm/internal-without-namespace',
  summary: '`@psalm-internal` names no namespace.',
  explanation: 'Psalm rejects such a docblock. Name a namespace, or write `@internal`.',
  knownAs: ['InvalidDocblock'],
  check: ({ file, report }) => ({
    program() {
      if (!file.text.includes('@psalm-internal')) return;
      const docblocks = file.comments.filter(({ style }) => style === 'doc');
      for (const tag of docblocks.flatMap((doc) => tagsIn(file, doc, 'internal'))) {
        if (tag.prefix === 'psalm' && !placeOfTag(tag))
          report(tag, '@psalm-internal needs the namespace that may use the symbol.');
      }
    },
  }),
});
