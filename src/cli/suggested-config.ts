/** The settings that `phplx init` proposes. It names no `paths`, so that a new folder is checked. */

import { isPackUsed } from '#engine';
import { type Project, pathMatcher } from '#project';
import type { BuiltIn } from './built-in.ts';

/** Test data, which can be wrong on purpose, and generated code, in a project of any kind. */
const NOT_TO_FIX = [
  ...['tests', 'test'].flatMap((tests) =>
    ['fixtures', 'Fixtures', 'Fixture', '_files', '__snapshots__'].map(
      (name) => `${tests}/**/${name}`,
    ),
  ),
  '**/generated',
  '**/Generated',
];

export function suggestConfig(project: Project, { packs, frameworkPaths }: BuiltIn) {
  const phpFiles = project.files.filter((path) => path.endsWith('.php'));
  // A framework's pack that is off is left out, so that it comes on with the framework.
  const listed = packs.filter((pack) => pack.onByDefault === false || isPackUsed(pack, project));
  return {
    exclude: [...frameworkPaths, ...NOT_TO_FIX].filter((pattern) => {
      const matches = pathMatcher([pattern]);
      return phpFiles.some((path) => matches(path));
    }),
    rules: Object.fromEntries(listed.map((pack) => [pack.name, pack.onByDefault !== false])),
  };
}
