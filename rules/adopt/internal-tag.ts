import { defineRule } from '#analysis';
import { NAMESPACE_VISIBILITY } from '#frameworks/php-language-extensions/attributes';
import { internalScopeOf } from '#frameworks/psalm/internal-tag';
import { type ClassDeclaration, findAttribute, findTags, type Method, type Tag } from '#syntax';

export const internalTag = defineRule<{ node: ClassDeclaration | Method; tags: Tag[] }>({
  id: 'adopt/internal-tag',
  summary: 'A `@psalm-internal` tag could be `#[NamespaceVisibility]`.',
  explanation: `\`@psalm-internal App\\Billing\` and \`#[NamespaceVisibility]\` both restrict code
    to a namespace. The attribute is only for classes and methods, so the tag is not reported
    anywhere else.`,
  check({ file, symbols, report }) {
    const check = (node: ClassDeclaration | Method) => {
      const tags = findTags(file, node.doc, 'internal').filter(internalScopeOf);
      if (!node.name || tags.length === 0 || findAttribute(node, NAMESPACE_VISIBILITY)) return;
      const symbol = node.kind === 'class' ? node.fullName : symbols.methodOf(node, file);
      const message = `${symbol} could have #[NamespaceVisibility] in place of @psalm-internal.`;
      report(node.name, message, { node, tags });
    };
    return { class: check, method: check };
  },
});
