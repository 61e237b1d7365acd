import { defineRule } from '#analysis';
import { blockBeside } from './project/blocks.ts';
import { hasField, keysOf } from './project/fields.ts';
import { checkTemplates } from './templates/visit.ts';
import { closestNames, didYouMean, type Typo } from './typos/suggestions.ts';

export const unknownField = defineRule<Typo>({
  id: 'blockstudio/unknown-field',
  summary: 'A template reads a field that its block does not have.',
  explanation:
    "Blockstudio passes a template only the fields of its block, so any other key is always empty. The rule reads `$a['key']` and `$attributes['key']` in the PHP and Blade files beside a `block.json`, and `a.key` or `a['key']` in the Twig files. Fields from groups, tabs, custom fields, extensions and overrides count.",
  knownAs: ['blockstudio.field', 'blockstudio.templateField'],
  ...checkTemplates((context) => {
    const { file, read, report } = context;
    const block = blockBeside(context, file.path);
    if (!block?.fields) return;
    const reported = new Set<string>();
    for (const writtenName of read().reads) {
      if (hasField(block.fields, writtenName.name)) continue;
      const suggestions = closestNames(writtenName.name, keysOf(block.fields));
      const message = `${block.name || 'The block'} has no field "${writtenName.name}".`;
      // `isset($a['tone']) ? $a['tone'] : …` is one mistake. A typo needs a fix in each place.
      const place = `${file.lineOf(writtenName.start)} ${writtenName.name}`;
      if (reported.has(place) && suggestions.length === 0) continue;
      reported.add(place);
      report(writtenName, message + didYouMean(suggestions), { file, writtenName, suggestions });
    }
  }),
});
