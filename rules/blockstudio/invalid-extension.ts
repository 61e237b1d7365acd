import { defineRule } from '#analysis';
import { FieldChecks } from './definitions/field-checks.ts';
import { checkDocuments, peerNames } from './definitions/json-checks.ts';
import { targetsOf } from './project/blocks.ts';
import { documentsNamed, extensionDocuments, isExtension } from './project/files.ts';
import { nodeAt } from './project/json.ts';

export const invalidExtension = defineRule({
  id: 'blockstudio/invalid-extension',
  summary: 'A block extension is not as Blockstudio needs it.',
  explanation:
    'An extension needs a `name`, which is a block, a pattern or a list of them, and `blockstudio.extend`. Its fields are checked like those of a block. The rule reads the JSON files in an `extensions/` folder beside or above blocks, and any other that has `blockstudio.extend`.',
  knownAs: peerNames('extensionJson', 'name', 'blockstudio', 'extend'),
  checkProject({ sources, report }) {
    const extensions = [
      ...extensionDocuments(sources),
      ...documentsNamed(sources, 'block').filter(isExtension),
    ];
    checkDocuments(report, extensions, (root, complain, document) => {
      if (targetsOf(document).length === 0)
        complain(root, 'The extension has no "name" of a block to extend.');
      const setup = nodeAt(root, 'blockstudio');
      if (!setup) return complain(root, 'The extension has no "blockstudio".');
      if (!nodeAt(setup, 'extend')) complain(setup, 'The extension has no "blockstudio.extend".');
      new FieldChecks(complain).checkAttributesOf(setup);
    });
  },
});
