import { defineRule } from '#analysis';
import { blockBeside } from './project/blocks.ts';
import { hasField, keysOf } from './project/fields.ts';
import { inTemplates } from './templates/visit.ts';
import { type NearMiss, nearestTo, suggestion } from './typos/suggestions.ts';

export const unknownField = defineRule<NearMiss>({
  id: 'blockstudio/unknown-field',
  summary: 'A template reads a field that its block does not have.',
  explanation:
    "Blockstudio passes a template only the fields of its block, so any other key is always empty. The rule reads `$a['key']` and `$attributes['key']` in the PHP and Blade files beside a `block.json`, and `a.key` or `a['key']` in the Twig files. Fields from groups, tabs, custom fields, extensions and overrides count.",
  knownAs: ['blockstudio.field', 'blockstudio.templateField'],
  ...inTemplates((context) => {
    const { file, read, report } = context;
    const block = blockBeside(context, file.path);
    if (!block?.fields) return;
    for (const mention of read().reads) {
      if (hasField(block.fields, mention.name)) continue;
      const meant = nearestTo(mention.name, keysOf(block.fields));
      const message = `${block.name || 'The block'} has no field "${mention.name}".`;
      report(mention, message + suggestion(meant), { file, mention, meant });
    }
  }),
});
