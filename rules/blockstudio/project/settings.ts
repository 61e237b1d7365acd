/** The settings that Blockstudio knows, by path. */

import { BOOL, FALSE, INT, listOf, STRING, type Type, union } from '#types';

const STRINGS = listOf(STRING);

export const SETTINGS: ReadonlyMap<string, Type> = new Map([
  ['ai/enableContextGeneration', BOOL],
  ['assets/enqueue', BOOL],
  ['assets/minify/css', BOOL],
  ['assets/minify/js', BOOL],
  ['assets/process/scss', BOOL],
  ['assets/process/scssFiles', BOOL],
  ['assets/reset/enabled', BOOL],
  ['assets/reset/fullWidth', STRINGS],
  ['blockEditor/cssClasses', STRINGS],
  ['blockEditor/cssVariables', STRINGS],
  ['blockEditor/disableLoading', BOOL],
  ['blockEditor/enhance', BOOL],
  ['blockTags/allow', STRINGS],
  ['blockTags/deny', STRINGS],
  ['blockTags/enabled', BOOL],
  ['dev/canvas/adminBar', BOOL],
  ['dev/canvas/enabled', BOOL],
  ['dev/grab/enabled', BOOL],
  ['dev/perf', BOOL],
  ['editor/assets', STRINGS],
  ['editor/formatOnSave', BOOL],
  ['editor/markup', union(STRING, FALSE)],
  ['tailwind/config', STRING],
  ['tailwind/enabled', BOOL],
  ['users/ids', listOf(INT)],
  ['users/roles', STRINGS],
]);

/** The path of each setting and of each section: `assets`, `assets/minify`, `assets/minify/css`. */
export const SETTING_PATHS: ReadonlySet<string> = new Set(
  [...SETTINGS.keys()].flatMap((path) =>
    path.split('/').map((_part, index, parts) => parts.slice(0, index + 1).join('/')),
  ),
);
