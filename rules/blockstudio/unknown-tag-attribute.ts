import { defineRule } from '#analysis';
import { blocksOf } from './project/blocks.ts';
import { hasField, keysOf } from './project/fields.ts';
import { blockTagsIn } from './templates/block-tags.ts';
import { checkTemplates } from './templates/visit.ts';
import { closestNames, didYouMean, type Typo } from './typos/suggestions.ts';

const PASSED_THROUGH = /^(?:data|html)-/;

/**
 * The attributes that any tag may have: those that Blockstudio uses to sync file-based pages, and
 * those that WordPress's block supports add.
 */
const COMMON_ATTRIBUTES = `
  key blockstudio blockEditingMode lock metadata anchor className align style layout
  backgroundColor textColor borderColor gradient fontSize fontFamily
`
  .trim()
  .split(/\s+/);

export const unknownTagAttribute = defineRule<Typo>({
  id: 'blockstudio/unknown-tag-attribute',
  summary: 'A block tag sets a field that its block does not have.',
  explanation:
    "The value never reaches the block's template. `data-*` and `html-*` attributes pass through to the HTML and are not checked, nor are `key` and WordPress's own, such as `className`.",
  knownAs: ['blockstudio.blockTag.attribute'],
  ...checkTemplates((context) => {
    const { file, read, report } = context;
    for (const tag of blockTagsIn(read().markup)) {
      const block = blocksOf(context).find(({ name }) => name === tag.block.name);
      if (!block?.fields) continue;
      const others = [...COMMON_ATTRIBUTES, ...block.nativeAttributes];
      const given = tag.attributes.map(({ name }) => name);
      const unusedFields = keysOf(block.fields).filter((key) => !given.includes(key));
      for (const writtenName of tag.attributes) {
        const { name } = writtenName;
        if (PASSED_THROUGH.test(name) || others.includes(name) || hasField(block.fields, name))
          continue;
        const suggestions = closestNames(name, unusedFields);
        const message = `${block.name} has no attribute "${name}".`;
        report(writtenName, message + didYouMean(suggestions), { file, writtenName, suggestions });
      }
    }
  }),
});
