import { defineRule } from '#analysis';
import { FieldChecks } from './definitions/field-checks.ts';
import { checkDocuments, phpstanIdentifiers } from './definitions/json-checks.ts';
import { extendedBlocksOf } from './project/blocks.ts';
import { documentsNamed, extensionDocuments, isExtension } from './project/files.ts';
import { nodeAt } from './project/json.ts';

export const invalidExtension = defineRule({
  id: 'blockstudio/invalid-extension',
  summary: 'A block extension is not valid for Blockstudio.',
  explanation: `An extension needs \`blockstudio.extend\`, and a \`name\` that says which blocks
    it extends: one name, a pattern such as \`core/*\`, or a list of these. Its fields are checked
    like those of a block. The rule reads the JSON files in an \`extensions/\` folder beside or
    above blocks, and any other JSON file that has \`blockstudio.extend\`.`,
  knownAs: phpstanIdentifiers('extensionJson', 'name', 'blockstudio', 'extend'),
  checkProject({ sources, report }) {
    const extensions = [
      ...extensionDocuments(sources),
      ...documentsNamed(sources, 'block').filter(isExtension),
    ];
    checkDocuments(report, extensions, (root, reportProblem, document) => {
      if (extendedBlocksOf(document).length === 0)
        reportProblem(root, 'The extension has no "name" of a block to extend.');
      const config = nodeAt(root, 'blockstudio');
      if (!config) return reportProblem(root, 'The extension has no "blockstudio".');
      if (!nodeAt(config, 'extend'))
        reportProblem(config, 'The extension has no "blockstudio.extend".');
      new FieldChecks(reportProblem).checkAttributesOf(config);
    });
  },
});
