import { defineRule } from '#analysis';
import { readonlyTagOf } from '#frameworks/psalm/readonly-tags';
import type { PropertyInfo } from '#symbols';
import { enclosingClass, findTags, type Parameter, type PropertyList, type Tag } from '#syntax';

const READONLY_SINCE = 801;

export interface TaggedProperties {
  node: PropertyList | Parameter;
  tags: Tag[];
  properties: PropertyInfo[];
}

export const readonlyTag = defineRule<TaggedProperties>({
  id: 'adopt/readonly-tag',
  summary: 'A `@readonly` property could be `readonly`.',
  explanation: `From PHP 8.1, the \`readonly\` keyword enforces what the tag only states. A
    property with \`@psalm-allow-private-mutation\` is not reported.`,
  check({ file, symbols, phpVersion, report }) {
    const check = (node: PropertyList | Parameter) => {
      const tags = findTags(file, node.doc, 'readonly');
      const owner = tags.length > 0 && enclosingClass(node);
      if (!owner || (node.kind === 'parameter' && node.modifiers.length === 0)) return;
      const names =
        node.kind === 'parameter' ? [node.name] : node.properties.map(({ name }) => name);
      const info = symbols.classOf(owner, file);
      const properties = names.flatMap(({ text }) => info.properties.own(text) ?? []);
      const [first] = properties;
      if (!first || first.summary.isReadonly) return;
      if (readonlyTagOf(first)?.allowsPrivateMutation !== false) return;
      report(names[0] ?? node, `${first} could be readonly.`, { node, tags, properties });
    };
    return phpVersion < READONLY_SINCE ? {} : { propertyList: check, parameter: check };
  },
});
