/** The fixtures of a project's own rules, as `phplx/testing` runs them. */
import { withPlugins } from '#engine';
import type { Pack } from '#pack';
import type { TestCase, TestOptions } from './contract.ts';
import { findFixtures } from './fixture.ts';
import { findPhp, NO_PHP, type Php } from './php.ts';
import { nameOf, runAt } from './suite.ts';

let search: Promise<Php | null> | undefined;

export function pluginCases(
  builtIn: readonly Pack[],
  folder: string,
  options: TestOptions,
): TestCase[] {
  const { plugins = [], message } = options;
  const packs = withPlugins(
    builtIn,
    plugins.map((plugin, index) => [`plugins[${index}]`, plugin]),
  );
  return findFixtures(folder).map((location) => ({
    name: nameOf(location),
    async run() {
      const php = options.php === false ? null : await foundPhp();
      await runAt(location, { packs, message, php });
    },
  }));
}

function foundPhp(): Promise<Php | null> {
  search ??= findPhp().then((php) => {
    if (!php) console.warn(NO_PHP);
    return php;
  });
  return search;
}
