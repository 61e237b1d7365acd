import { defineRule } from '#analysis';
import { PACKAGE } from '#frameworks/php-language-extensions/attributes';
import { type Attribute, sameName } from '#syntax';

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
