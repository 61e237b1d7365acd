import { defineRule } from '#analysis';
import { FieldChecks } from './definitions/field-checks.ts';
import { checkDocuments, peerNames, requireText } from './definitions/json-checks.ts';
import { documentsNamed } from './project/files.ts';
import { itemsAt } from './project/json.ts';

export const invalidFieldJson = defineRule({
  id: 'blockstudio/invalid-field-json',
  summary: 'The `field.json` of a custom field is not as Blockstudio needs it.',
  explanation:
    'Blockstudio passes over a custom field with no `name` or no `attributes`. Its fields are checked like those of a block. The rule reads each `field.json` below a `fields/` or `blockstudio/` folder.',
  knownAs: peerNames('fieldJson', 'name', 'attributes', 'type'),
  checkProject({ sources, report }) {
    const fields = documentsNamed(sources, 'field').filter(({ file }) =>
      /(?:^|\/)(?:fields|blockstudio)\//.test(file.path),
    );
    checkDocuments(report, fields, (root, complain) => {
      requireText(root, 'name', 'custom field', complain);
      if (itemsAt(root, 'attributes').length > 0) new FieldChecks(complain).checkAttributesOf(root);
      else complain(root, 'The custom field has no fields in "attributes".');
    });
  },
});
