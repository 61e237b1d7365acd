import { defineRule } from '#analysis';
import { blocksOf } from './project/blocks.ts';
import { hasField, keysOf } from './project/fields.ts';
import { tagsIn } from './templates/tags.ts';
import { inTemplates } from './templates/visit.ts';
import { type NearMiss, nearestTo, suggestion } from './typos/suggestions.ts';

const PASSED_THROUGH = /^(?:data|html)-/;

/** What the tags of pages take for syncing, and what WordPress's block supports add. */
const GENERAL = `
  key blockstudio blockEditingMode lock metadata anchor className align style layout
  backgroundColor textColor borderColor gradient fontSize fontFamily
`
  .trim()
  .split(/\s+/);

export const unknownTagAttribute = defineRule<NearMiss>({
  id: 'blockstudio/unknown-tag-attribute',
  summary: 'A block tag sets a field that its block does not have.',
  explanation:
    "The value never reaches the block's template. `data-*` and `html-*` attributes pass through to the HTML and are not checked, nor are `key` and WordPress's own, such as `className`.",
  knownAs: ['blockstudio.blockTag.attribute'],
  ...inTemplates((context) => {
    const { file, read, report } = context;
    for (const tag of tagsIn(read().markup)) {
      const block = blocksOf(context).find(({ name }) => name === tag.block.name);
      if (!block?.fields) continue;
      const others = [...GENERAL, ...block.nativeAttributes];
      const given = tag.attributes.map(({ name }) => name);
      const unset = keysOf(block.fields).filter((key) => !given.includes(key));
      for (const mention of tag.attributes) {
        const { name } = mention;
        if (PASSED_THROUGH.test(name) || others.includes(name) || hasField(block.fields, name))
          continue;
        const meant = nearestTo(name, unset);
        const message = `${block.name} has no attribute "${name}".`;
        report(mention, message + suggestion(meant), { file, mention, meant });
      }
    }
  }),
});
