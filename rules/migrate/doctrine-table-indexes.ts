import { defineRule } from '#analysis';
import type { Argument, Attribute } from '#syntax';
import { sameName } from '#syntax';

export const nestedIndexes = defineRule<{ attribute: Attribute; lists: Argument[] }>({
  id: 'migrate/doctrine-table-indexes',
  summary: 'Indexes are nested in `#[Table]`, where Doctrine ignores them.',
  explanation: `The attribute driver reads only \`#[Index]\` and \`#[UniqueConstraint]\` on the class.
    ORM 3.2 deprecates the arguments \`indexes\` and \`uniqueConstraints\`, and ORM 4 drops them.`,
  isMigration: true,
  blocks: () => 'Doctrine ORM 4',
  check: ({ report }) => ({
    attribute(attribute) {
      if (!sameName(attribute.name.resolved, 'Doctrine\\ORM\\Mapping\\Table')) return;
      const lists = (attribute.arguments?.items ?? []).filter(
        ({ name }) => name?.text === 'indexes' || name?.text === 'uniqueConstraints',
      );
      if (lists.length === 0) return;
      report(attribute.name, 'Doctrine ignores the indexes inside #[Table].', { attribute, lists });
    },
  }),
});
