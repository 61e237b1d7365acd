import { defineRule } from '#analysis';
import type { Sources } from '#project';
import { argumentFor } from '#types';
import { calledApi } from './project/classes.ts';
import { documentsNamed, isPassedTo } from './project/files.ts';
import { nodeAt } from './project/json.ts';
import { SETTING_PATHS } from './project/settings.ts';
import { mentionIn, type NearMiss, nearestTo, suggestion } from './typos/suggestions.ts';

export const unknownSetting = defineRule<NearMiss>({
  id: 'blockstudio/unknown-setting',
  summary: '`Settings::get()` is given a path that is no setting.',
  explanation:
    "The call always gives its default. A whole section, such as `assets/minify`, is a path too, and so is a key of the project's own in its `blockstudio.json` or in a `blockstudio/settings/…` filter.",
  knownAs: ['blockstudio.settingsPath'],
  check: ({ file, sources, symbols, report }) => ({
    staticCall(call) {
      if (calledApi(symbols, call) !== 'settings::get') return;
      const path = argumentFor(call, 0, 'key')?.value;
      if (path?.kind !== 'string' || exists(sources, path.value)) return;
      const mention = mentionIn(path);
      const meant = nearestTo(path.value, SETTING_PATHS);
      const message = `Blockstudio has no setting "${path.value}".`;
      report(mention, message + suggestion(meant), { file, mention, meant });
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
    isPassedTo(sources, ['add_filter'], `blockstudio/settings/${path}`)
  );
}
