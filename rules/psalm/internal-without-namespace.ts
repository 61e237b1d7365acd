import { defineRule } from '#analysis';
import { internalScopeOf } from '#frameworks/psalm/internal-tag';
import { findTags } from '#syntax';

export const internalWithoutNamespace = defineRule({
  id: 'psalm/internal-without-namespace',
  summary: '`@psalm-internal` names no namespace.',
  explanation: `Psalm rejects the tag without an argument. Name the namespace that may use the
    symbol, as in \`@psalm-internal App\\Billing\`, or write \`@internal\`.`,
  knownAs: ['InvalidDocblock'],
  check: ({ file, report }) => ({
    program() {
      if (!file.text.includes('@psalm-internal')) return;
      const docblocks = file.comments.filter(({ style }) => style === 'doc');
      for (const tag of docblocks.flatMap((doc) => findTags(file, doc, 'internal'))) {
        if (tag.prefix === 'psalm' && !internalScopeOf(tag))
          report(tag, '@psalm-internal needs the namespace that may use the symbol.');
      }
    },
  }),
});
