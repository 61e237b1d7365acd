/** What authors of rules import from `phplx/testing`. */
import { withPlugins } from '../engine/plugins/custom-packs.ts';
import { BUILT_IN_PACKS } from '../packs/index.ts';
import type * as contract from './contract.ts';
import { findFixtures } from './fixture.ts';
import { findPhp, NO_PHP, type Php } from './php.ts';
import { nameOf, runAt } from './suite.ts';

let search: Promise<Php | null> | undefined;

export const fixtureCases: typeof contract.fixtureCases = (folder, options = {}) => {
  const { plugins = [], message } = options;
  const packs = withPlugins(
    BUILT_IN_PACKS,
    plugins.map((plugin, index) => [`plugins[${index}]`, plugin]),
  );
  return findFixtures(folder).map((location) => ({
    name: nameOf(location),
    async run() {
      const php = options.php === false ? null : await foundPhp();
      await runAt(location, { packs, message, php });
    },
  }));
};

function foundPhp(): Promise<Php | null> {
  search ??= findPhp().then((php) => {
    if (!php) console.warn(NO_PHP);
    return php;
  });
  return search;
}
