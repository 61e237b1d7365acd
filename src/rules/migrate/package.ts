import { sameName } from '../../syntax/bytes.ts';
import type { Attribute } from '../../syntax/nodes.ts';
import { PACKAGE } from '../attributes/library.ts';
import { defineRule } from '../rule.ts';

export const deprecatedPackage = defineRule<Attribute>({
  id: 'migrate/package',
  summary: '`#[Package]` is deprecated.',
  explanation: 'php-language-extensions replaced it with `#[NamespaceVisibility]` in version 0.4.',
  check: ({ report }) => ({
    attribute(node) {
      if (!sameName(node.name.resolved, PACKAGE)) return;
      report(
        node.name,
        '#[Package] is deprecated; use #[NamespaceVisibility(excludeSubNamespaces: true)].',
        node,
      );
    },
  }),
});
