import * as v from 'valibot';
import { defineRule } from '#analysis';
import { setting } from '#project';
import { toBytes } from '#syntax';
import { blocksOf, matchesName } from './project/blocks.ts';
import { isStringPassedTo } from './project/files.ts';
import { type BlockTag, blockTagsIn } from './templates/block-tags.ts';
import { checkTemplates } from './templates/visit.ts';
import { closestNames, didYouMean } from './typos/suggestions.ts';

const options = {
  knownBlocks: setting(
    'Blocks that are registered outside the project. A name may end in `*`.',
    v.array(v.string()),
    [],
  ),
};

export const unknownBlock = defineRule<void, typeof options>({
  id: 'blockstudio/unknown-block',
  summary: 'A block tag names a block that does not exist.',
  explanation: `Blockstudio leaves such a tag in the page as it is. The rule reads
    \`<bs:acme-hero>\` and \`<block name="acme/hero">\` in the templates of blocks, pages and
    patterns. A block in a namespace that the project does not use, such as \`core\` or
    \`woocommerce\`, is assumed to exist, unless its name looks like a typo of one of the project's
    blocks.`,
  knownAs: ['blockstudio.blockTag.unknown'],
  options,
  ...checkTemplates((context) => {
    const known = ['core/*', ...context.options.knownBlocks.map(toBytes)];
    for (const tag of blockTagsIn(context.read().markup)) {
      const { name } = tag.block;
      if (known.some((pattern) => matchesName(pattern, name))) continue;
      const names = blocksOf(context).map((block) => block.name);
      const problem = names.includes(name) ? undefined : problemWith(tag, names);
      if (problem && !isStringPassedTo(context.sources, ['register_block_type'], name))
        context.report(tag.block, problem, undefined);
    }
  }),
});

function problemWith(
  { block: { name }, isShortForm }: BlockTag,
  names: string[],
): string | undefined {
  const problem = `There is no block "${name}".`;
  const hyphenated = names.find((each) => each.replace('/', '-') === name.replace('/', '-'));
  if (isShortForm && hyphenated)
    return `${problem} A bs: tag's namespace ends at its first hyphen; use <block name="${hyphenated}">.`;
  const suggestions = closestNames(name, names);
  const namespace = name.slice(0, name.indexOf('/') + 1);
  const isOwnNamespace =
    (namespace !== '' || isShortForm) && names.some((each) => each.startsWith(namespace));
  return isOwnNamespace || suggestions.length > 0 ? problem + didYouMean(suggestions) : undefined;
}
