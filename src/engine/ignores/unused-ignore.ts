import { defineRule } from '#analysis';

/** The engine reports these itself, since only it sees what every other rule has found. */
export const unusedIgnore = defineRule({
  id: 'phplx/unused-ignore',
  summary: 'A `@phplx-ignore` comment silences nothing.',
  explanation: `An ignore that has outlived its finding would hide the next one, and one with a mistyped
    rule never worked. An ignore is judged only if its rule ran on that file. The comments of PHPStan
    and Psalm are never reported.`,
  defaultNote: 'On with `--report-unused-ignores`, or `"reportUnusedIgnores": true`.',
  onByDefault: false,
});
