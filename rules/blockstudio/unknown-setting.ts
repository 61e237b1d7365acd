import { defineRule } from '#analysis';
import type { Sources } from '#project';
import { argumentFor } from '#types';
import { calledBlockstudioMethod } from './project/class-names.ts';
import { documentsNamed, isStringPassedTo } from './project/files.ts';
import { nodeAt } from './project/json.ts';
import { SETTING_PATHS } from './project/settings.ts';
import { closestNames, didYouMean, nameInString, type Typo } from './typos/suggestions.ts';

export const unknownSetting = defineRule<Typo>({
  id: 'blockstudio/unknown-setting',
  summary: '`Settings::get()` is given a path that is no setting.',
  explanation: `The call always returns its default value. A whole section, such as
    \`assets/minify\`, is a valid path too. So is a key that the project adds in its
    \`blockstudio.json\`, or through a \`blockstudio/settings/…\` filter.`,
  knownAs: ['blockstudio.settingsPath'],
  check: ({ file, sources, symbols, report }) => ({
    staticCall(call) {
      if (calledBlockstudioMethod(symbols, call) !== 'settings::get') return;
      const path = argumentFor(call, 0, 'key')?.value;
      if (path?.kind !== 'string' || exists(sources, path.value)) return;
      const writtenName = nameInString(path);
      const suggestions = closestNames(path.value, SETTING_PATHS);
      const message = `Blockstudio has no setting "${path.value}".`;
      report(writtenName, message + didYouMean(suggestions), { file, writtenName, suggestions });
    },
  }),
});

function exists(sources: Sources, path: string): boolean {
  const withoutIndex = path.replace(/\/\d+$/, '');
  return (
    SETTING_PATHS.has(withoutIndex) ||
    documentsNamed(sources, 'blockstudio').some(({ root }) =>
      nodeAt(root, ...withoutIndex.split('/')),
    ) ||
    isStringPassedTo(sources, ['add_filter'], `blockstudio/settings/${path}`)
  );
}
