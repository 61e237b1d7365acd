import { defineRule } from '#analysis';
import type { Range, SourceText } from '#syntax';
import { checkDocuments, peerNames } from './definitions/json-checks.ts';
import { documentsNamed } from './project/files.ts';
import { nodeAt } from './project/json.ts';

interface Shorthand {
  file: SourceText;
  at: Range;
  section: string;
  isOn: boolean;
  longhand: string;
}

/** The sections that have `enabled`, with what else their long form spells out. */
const SECTIONS = {
  tailwind: ', "config": ""',
  'assets.reset': ', "fullWidth": []',
  blockTags: '',
  'dev.grab': '',
  'dev.canvas': '',
};

export const invalidSettings = defineRule<Shorthand | undefined>({
  id: 'blockstudio/invalid-settings',
  summary: '`blockstudio.json` has a boolean in place of a section, or is not valid JSON.',
  explanation:
    'Blockstudio reads `tailwind.enabled`, so `"tailwind": true` leaves Tailwind off. The rule checks `tailwind`, `assets.reset`, `blockTags`, `dev.grab` and `dev.canvas`.',
  knownAs: peerNames('settings', 'tailwind', 'assets'),
  checkProject({ sources, report }) {
    checkDocuments(report, documentsNamed(sources, 'blockstudio'), (root, _complain, { file }) => {
      for (const [section, rest] of Object.entries(SECTIONS)) {
        const at = nodeAt(root, ...section.split('.'));
        if (at?.kind !== 'boolean') continue;
        const longhand = `{ "enabled": ${at.value}${rest} }`;
        const message = `"${section}" must be an object, such as ${longhand}.`;
        report(file, at, message, { file, at, section, isOn: at.value, longhand });
      }
    });
  },
});
