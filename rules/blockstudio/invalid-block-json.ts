import { defineRule } from '#analysis';
import { FieldChecks } from './definitions/field-checks.ts';
import { checkDocuments, peerNames, requireText } from './definitions/json-checks.ts';
import { documentsNamed, isBlockstudios, isExtension } from './project/files.ts';
import { isOnAt, nodeAt } from './project/json.ts';

export const invalidBlockJson = defineRule({
  id: 'blockstudio/invalid-block-json',
  summary: 'A `block.json` is not as Blockstudio needs it.',
  explanation:
    'It must be JSON that PHP can read, with a `name`. Each field needs a known `type` and, if it has a value, an `id` that no other field has. A `select`, `radio` or `checkbox` needs `options` or `populate`. A `block.json` with no `blockstudio` key is left alone.',
  knownAs: peerNames(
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
      (document) => isBlockstudios(document) && !isExtension(document),
    );
    checkDocuments(report, blocks, (root, complain) => {
      requireText(root, 'name', 'block', complain);
      const setup = nodeAt(root, 'blockstudio');
      if (setup?.kind === 'object')
        new FieldChecks(complain, isOnAt(setup, 'override')).checkAttributesOf(setup);
      else if (setup?.kind === 'string' || setup?.kind === 'number')
        complain(setup, '"blockstudio" must be an object or true.');
    });
  },
});
