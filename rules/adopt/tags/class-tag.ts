import type { RuleContext } from '#analysis';
import { type ClassDeclaration, findAttribute, findTags, shortName, type Tag } from '#syntax';
import { writtenTagName } from '#types';

export interface TaggedClass {
  node: ClassDeclaration;
  tags: Tag[];
}

/**
 * Reports a class that has one of these tags, with the prefix `psalm-` or `phpstan-`, and lacks the
 * attribute that could replace it.
 */
export function reportClassTag(
  { file, report }: RuleContext<TaggedClass, unknown>,
  node: ClassDeclaration,
  tagNames: string[],
  attribute: string,
): void {
  const tags = findTags(file, node.doc, ...tagNames).filter(({ prefix }) => prefix);
  if (!node.name || !tags[0] || findAttribute(node, attribute)) return;
  const proposal = `#[${shortName(attribute)}] in place of ${writtenTagName(tags[0])}`;
  report(node.name, `${node.fullName} could have ${proposal}.`, { node, tags });
}
