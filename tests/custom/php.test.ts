/** What the harness does with a PHP other than its own, or with none. */
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { parseFixture } from '../../src/testing/fixture.ts';
import { choosePhp, type Php, phpOnPath, requirePhp } from '../../src/testing/php.ts';
import { runFixture } from '../../src/testing/run-fixture.ts';
import { projectWith } from '../cli/run-phplx.ts';
import { packOf, rename } from '../engine/toy-pack.ts';

const packs = [packOf([rename('ltrim', 'missing')])];
const OLD_PHP: Php = { ...(await requirePhp()), version: 802 };
const BREAKS = "<?php ltrim('a');\n-----\n<?php missing('a');\n";

function run(text: string, php: Php | null) {
  return runFixture(parseFixture('toy/ltrim', 'case', [['fixture.php', text]]), { packs, php });
}

afterEach(() => vi.unstubAllEnvs());

test('with no PHP, a fixture passes as not loaded', async () => {
  expect(await run(BREAKS, null)).toEqual({ isLoaded: false });
});

test('an older PHP judges only what it can be expected to load', async () => {
  await expect(run(BREAKS, OLD_PHP)).rejects.toThrow('does not load the result');
  expect(await run(`--php-version 8.3\n${BREAKS}`, OLD_PHP)).toEqual({ isLoaded: false });
  expect(await run('<?php newer();\n', OLD_PHP)).toEqual({ isLoaded: false });
  await expect(run('--php-version 8.2\n<?php newer();\n', OLD_PHP)).rejects.toThrow('newer()');
  expect(await run('<?php echo 1;\n', OLD_PHP)).toEqual({ isLoaded: true });
});

test('php on the PATH gets the files and the script', async () => {
  const standIn = `#!/bin/sh
    [ "$1" = -r ] && { printf 'Warning: php.ini\\n8.1'; exit; }
    read -r file; read -r text < "$file"; printf '%s in %s' "$text" "$file"`;
  const { root } = projectWith({ 'bin/php': standIn });
  chmodSync(join(root, 'bin/php'), 0o755);
  vi.stubEnv('PATH', root);
  expect(phpOnPath()).toBeNull();
  vi.stubEnv('PATH', join(root, 'bin'));
  const php = phpOnPath();
  expect(php?.version).toBe(801);
  const printed = await php?.run(new Map([['a.php', 'bytes\n']]), (folder) => `${folder}/a.php\n`);
  expect(printed).toBe('bytes in /fixture/a.php');
});

test.each([
  ['8.5', 'PHP 8.5 (from the PATH)'],
  ['8.4', 'PHP 8.5 (WebAssembly)'],
])('with PHP %s on the PATH, the judge is %s', async (version, name) => {
  const { root } = projectWith({ 'bin/php': `#!/bin/sh\nprintf '\\n${version}'` });
  chmodSync(join(root, 'bin/php'), 0o755);
  vi.stubEnv('PATH', join(root, 'bin'));
  expect((await choosePhp())?.name).toBe(name);
});
