/** The settings that `phplx init` proposes. It names no `paths`, so that a new folder is checked. */

import { isPackUsed } from '#engine';
import type { Pack } from '#pack';
import { type Project, pathMatcher } from '#project';

/** PHP that projects commit but do not write, or that is wrong on purpose. */
const NOT_TO_FIX = [
  '_ide_helper*.php',
  '.phpstorm.meta.php',
  'bootstrap/cache',
  'storage/framework',
  'var/cache',
  'wp-admin',
  'wp-includes',
  ...['web', 'docroot'].flatMap((site) => [`${site}/core`, `${site}/*/contrib`]),
  ...['tests', 'test'].flatMap((tests) =>
    ['fixtures', 'Fixtures', 'Fixture', '_files', '__snapshots__'].map(
      (name) => `${tests}/**/${name}`,
    ),
  ),
  '**/generated',
  '**/Generated',
];

export function suggestConfig(project: Project, packs: readonly Pack[]) {
  const phpFiles = project.files.filter((path) => path.endsWith('.php'));
  // A framework's pack that is off is left out, so that it comes on with the framework.
  const listed = packs.filter((pack) => pack.onByDefault === false || isPackUsed(pack, project));
  return {
    exclude: NOT_TO_FIX.filter((pattern) => {
      const matches = pathMatcher([pattern]);
      return phpFiles.some((path) => matches(path));
    }),
    rules: Object.fromEntries(listed.map((pack) => [pack.name, pack.onByDefault !== false])),
  };
}
