import { defineRule } from '#analysis';
import { type ClassDeclaration, findAttribute, type Method, type Tag } from '#syntax';
import { NAMESPACE_VISIBILITY } from '../attributes/library.ts';
import { placeOfTag } from '../psalm/internal-limit.ts';
import { tagsIn } from '../psalm/lookup/tags.ts';

export const internalTag = defineRule<{ node: ClassDeclaration | Method; tags: Tag[] }>({
  id: 'adopt/internal-tag',
  summary: 'A `@psalm-internal` tag could be `#[NamespaceVisibility]`.',
  explanation: 'The attribute exists for classes and methods, so tags elsewhere are left alone.',
  check({ file, symbols, report }) {
    const check = (node: ClassDeclaration | Method) => {
      const tags = tagsIn(file, node.doc, 'internal').filter(placeOfTag);
      if (!node.name || tags.length === 0 || findAttribute(node, NAMESPACE_VISIBILITY)) return;
      const symbol = node.kind === 'class' ? node.fullName : symbols.methodOf(node, file);
      const message = `${symbol} could have #[NamespaceVisibility] in place of @psalm-internal.`;
      report(node.name, message, { node, tags });
    };
    return { class: check, method: check };
  },
});
