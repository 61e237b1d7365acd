import { defineRule } from '#analysis';
import { FieldChecks } from './definitions/field-checks.ts';
import { checkDocuments, phpstanIdentifiers, requireString } from './definitions/json-checks.ts';
import { documentsNamed, isBlockstudioBlock, isExtension } from './project/files.ts';
import { isEnabledAt, nodeAt } from './project/json.ts';

export const invalidBlockJson = defineRule({
  id: 'blockstudio/invalid-block-json',
  summary: 'A `block.json` is not valid for Blockstudio.',
  explanation:
    'It must be JSON that PHP can read, with a `name`. Each field needs a known `type` and, if it has a value, an `id` that no other field has. A `select`, `radio` or `checkbox` needs `options` or `populate`. A `block.json` with no `blockstudio` key is left alone.',
  knownAs: phpstanIdentifiers(
    'blockJson',
    'name',
    'blockstudio',
    'attributes',
    'type',
    'duplicate',
    'options',
  ),
  checkProject({ sources, report }) {
    const blocks = documentsNamed(sources, 'block').filter(
      (document) => isBlockstudioBlock(document) && !isExtension(document),
    );
    checkDocuments(report, blocks, (root, reportProblem) => {
      requireString(root, 'name', 'block', reportProblem);
      const config = nodeAt(root, 'blockstudio');
      if (config?.kind === 'object')
        new FieldChecks(reportProblem, isEnabledAt(config, 'override')).checkAttributesOf(config);
      else if (config?.kind === 'string' || config?.kind === 'number')
        reportProblem(config, '"blockstudio" must be an object or true.');
    });
  },
});
