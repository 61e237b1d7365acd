import { defineRule } from '#analysis';
import { NAMESPACE_VISIBILITY } from '#frameworks/php-language-extensions/attributes';
import { internalScopeOf } from '#frameworks/psalm/internal-tag';
import { type ClassDeclaration, findAttribute, findTags, type Method, type Tag } from '#syntax';

export const internalTag = defineRule<{ node: ClassDeclaration | Method; tags: Tag[] }>({
  id: 'adopt/internal-tag',
  summary: 'A `@psalm-internal` tag could be `#[NamespaceVisibility]`.',
  explanation: 'The attribute exists for classes and methods, so tags elsewhere are left alone.',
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
