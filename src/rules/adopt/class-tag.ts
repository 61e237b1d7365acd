import { shortName } from '../../syntax/names.ts';
import type { ClassDeclaration } from '../../syntax/nodes.ts';
import type { Tag } from '../../syntax/phpdoc/docblock.ts';
import { findAttribute } from '../../syntax/queries.ts';
import { labelOf } from '../../types/declared/docs.ts';
import { tagsIn } from '../psalm/lookup/tags.ts';
import type { RuleContext } from '../rule.ts';

export interface TaggedClass {
  node: ClassDeclaration;
  tags: Tag[];
}

/** Reports a class that has one of these tags, with a tool's prefix, and lacks the attribute. */
export function reportClassTag(
  { file, report }: RuleContext<TaggedClass, unknown>,
  node: ClassDeclaration,
  tagNames: string[],
  attribute: string,
): void {
  const tags = tagsIn(file, node.doc, ...tagNames).filter(({ prefix }) => prefix);
  if (!node.name || !tags[0] || findAttribute(node, attribute)) return;
  const proposal = `#[${shortName(attribute)}] in place of ${labelOf(tags[0])}`;
  report(node.name, `${node.fullName} could have ${proposal}.`, { node, tags });
}
