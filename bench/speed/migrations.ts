/**
 * `phplx migrate` beside Rector and PHP-CS-Fixer. Each previews the same migration with no cache.
 * Usage: tsx bench/speed/migrations.ts PEERS FIXER [PART-DB]
 *
 * PEERS is a Composer project with rector/rector and php-cs-fixer/shim. The others are checkouts with their vendor/.
 */
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Measurement, measure, median, PHPLX } from './measure.ts';

const [peers, fixer, partDb] = process.argv.slice(2).map((path) => realpathSync(path));
if (!peers || !fixer) throw new Error('Usage: tsx bench/speed/migrations.ts PEERS FIXER [PART-DB]');

const work = mkdtempSync(join(tmpdir(), 'phplx-speed-'));
const php = ['php', '-d', 'memory_limit=-1'];

function phplx(root: string, ...words: string[]): Measurement {
  return median(3, () =>
    measure(root, [...PHPLX, 'migrate', '--dry-run', '--no-cache', ...words], [0, 1, 2]),
  );
}

function rector(root: string, folder: string, set: string): Measurement {
  const config = join(work, `${set}.php`);
  writeFileSync(
    config,
    `<?php return Rector\\Config\\RectorConfig::configure()->withPhpVersion(80200)->withCache('${work}/${set}')
      ->withSkip(['*/Fixtures/*'])->withAttributesSets(${set}: true);`,
  );
  const words = ['process', folder, '--dry-run', '--no-progress-bar', '-c', config];
  return measure(root, [...php, `${peers}/vendor/bin/rector`, ...words], [0, 2]);
}

function csFixer(root: string): Measurement {
  const config = join(work, 'fixer.php');
  writeFileSync(
    config,
    `<?php return (new PhpCsFixer\\Config())->setRules(['php_unit_attributes' => true])->setUsingCache(false)
      ->setFinder(PhpCsFixer\\Finder::create()->in('${root}/tests')->exclude('Fixtures'));`,
  );
  return measure(
    work,
    [
      ...php,
      `${peers}/vendor/bin/php-cs-fixer`,
      'fix',
      '--dry-run',
      '--diff',
      '-n',
      `--config=${config}`,
    ],
    [0, 8],
  );
}

function row(label: string, ours: Measurement, theirs: Measurement): void {
  const ratio = (theirs.seconds / ours.seconds).toFixed(1);
  console.log(
    `| ${label} | ${ours.seconds.toFixed(2)} s | ${theirs.seconds.toFixed(2)} s | ${ratio} |`,
  );
}

console.log('| Work | phplx | Peer | Ratio |\n|---|--:|--:|--:|');
const tests = phplx(fixer, 'tests', '--unsafe', '--only', 'migrate/phpunit-annotations');
row("PHPUnit, on PHP-CS-Fixer's tests (PHP-CS-Fixer)", tests, csFixer(fixer));
row("PHPUnit, on PHP-CS-Fixer's tests (Rector)", tests, rector(fixer, 'tests', 'phpunit'));
if (partDb)
  row(
    'Doctrine, on Part-DB (Rector)',
    phplx(partDb, '--only', 'migrate/doctrine-orm'),
    rector(partDb, 'src', 'doctrine'),
  );
rmSync(work, { recursive: true });
