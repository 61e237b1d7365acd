import { defineRule } from '#analysis';
import type { Range, SourceText } from '#syntax';
import { checkDocuments, phpstanIdentifiers } from './definitions/json-checks.ts';
import { documentsNamed } from './project/files.ts';
import { nodeAt } from './project/json.ts';

/** A section written as a boolean, such as `"tailwind": true`. */
interface Shorthand {
  file: SourceText;
  at: Range;
  section: string;
  isOn: boolean;
  /** The same as an object, in JSON. */
  longhand: string;
}

/** The sections that have an `enabled` key, each with the other keys that the fix writes. */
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
  knownAs: phpstanIdentifiers('settings', 'tailwind', 'assets'),
  checkProject({ sources, report }) {
    checkDocuments(
      report,
      documentsNamed(sources, 'blockstudio'),
      (root, _reportProblem, { file }) => {
        for (const [section, otherKeys] of Object.entries(SECTIONS)) {
          const at = nodeAt(root, ...section.split('.'));
          if (at?.kind !== 'boolean') continue;
          const longhand = `{ "enabled": ${at.value}${otherKeys} }`;
          const message = `"${section}" must be an object, such as ${longhand}.`;
          report(file, at, message, { file, at, section, isOn: at.value, longhand });
        }
      },
    );
  },
});
