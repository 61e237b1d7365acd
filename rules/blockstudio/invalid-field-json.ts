import { defineRule } from '#analysis';
import { FieldChecks } from './definitions/field-checks.ts';
import { checkDocuments, phpstanIdentifiers, requireString } from './definitions/json-checks.ts';
import { documentsNamed } from './project/files.ts';
import { itemsAt } from './project/json.ts';

export const invalidFieldJson = defineRule({
  id: 'blockstudio/invalid-field-json',
  summary: 'The `field.json` of a custom field is not valid for Blockstudio.',
  explanation:
    'Blockstudio ignores a custom field with no `name` or no `attributes`. Its fields are checked like those of a block. The rule reads each `field.json` below a `fields/` or `blockstudio/` folder.',
  knownAs: phpstanIdentifiers('fieldJson', 'name', 'attributes', 'type'),
  checkProject({ sources, report }) {
    const fields = documentsNamed(sources, 'field').filter(({ file }) =>
      /(?:^|\/)(?:fields|blockstudio)\//.test(file.path),
    );
    checkDocuments(report, fields, (root, reportProblem) => {
      requireString(root, 'name', 'custom field', reportProblem);
      if (itemsAt(root, 'attributes').length > 0)
        new FieldChecks(reportProblem).checkAttributesOf(root);
      else reportProblem(root, 'The custom field has no fields in "attributes".');
    });
  },
});
