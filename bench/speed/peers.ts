/**
 * phplx beside Rector and PHPStan, on a copy of a checkout of laravel/framework with its vendor/.
 * Usage: tsx bench/speed/peers.ts LARAVEL RECTOR PHPSTAN, the last two being their executables.
 */
import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Measurement, measure, median, PHPLX, run } from './measure.ts';

const ONE_FILE = 'src/Illuminate/Cache/FileStore.php';
const SHORT_RUNS = 5;

const [corpus, rectorBin, phpstanBin] = process.argv.slice(2).map((path) => realpathSync(path));
if (!corpus || !rectorBin || !phpstanBin)
  throw new Error('Usage: tsx bench/speed/peers.ts LARAVEL RECTOR PHPSTAN');
const work = mkdtempSync(join(tmpdir(), 'phplx-speed-'));
const root = join(work, 'project');
run(work, 'cp', '-a', corpus, root);
rmSync(join(root, '.phplx-cache'), { recursive: true, force: true });
run(root, 'git', 'status');

writeFileSync(
  join(work, 'rector.php'),
  `<?php return Rector\\Config\\RectorConfig::configure()->withPhpVersion(80300)->withCache('${work}/rector')
    ->withConfiguredRule(Rector\\Php83\\Rector\\ClassMethod\\AddOverrideAttributeToOverriddenMethodsRector::class,
      ['allow_override_empty_method' => true, 'add_to_interface_methods' => true]);`,
);
const parameters = {
  level: 0,
  phpVersion: 80300,
  checkMissingOverrideMethodAttribute: true,
  tmpDir: `${work}/phpstan`,
  paths: [`${root}/src`],
};
writeFileSync(join(work, 'phpstan.neon'), JSON.stringify({ parameters }));

const php = ['php', '-d', 'memory_limit=-1'];
const phplx = (...words: string[]) => measure(root, [...PHPLX, ...words, '--php-version', '8.3']);
const rector = (path: string) =>
  measure(
    root,
    [
      ...php,
      rectorBin,
      'process',
      path,
      '--dry-run',
      '--no-progress-bar',
      '-c',
      `${work}/rector.php`,
    ],
    [0, 1, 2],
  );
const phpstan = () =>
  measure(root, [
    ...php,
    phpstanBin,
    'analyse',
    '--no-progress',
    '--memory-limit=-1',
    '-c',
    `${work}/phpstan.neon`,
  ]);

const original = readFileSync(join(root, ONE_FILE), 'latin1');
let edits = 0;

/** Each call leaves a text that no cache has seen. */
function changeOneBody(): void {
  const changed = original.replace(
    /(function \w+\(.*\)\n +\{\n)/,
    `$1        $probe = ${++edits};\n`,
  );
  if (changed === original) throw new Error(`${ONE_FILE} has no method to change`);
  writeFileSync(join(root, ONE_FILE), changed, 'latin1');
}

function afterChange(measureOnce: () => Measurement): Measurement {
  return median(SHORT_RUNS, () => {
    changeOneBody();
    return measureOnce();
  });
}

function row(label: string, ours: Measurement, theirs: Measurement, target: number): void {
  const ratio = theirs.seconds / ours.seconds;
  const cells = [
    label,
    `${ours.seconds.toFixed(2)} s`,
    `${theirs.seconds.toFixed(2)} s`,
    ratio.toFixed(1),
    target,
  ];
  console.log(`| ${cells.join(' | ')} |${ratio < target ? ' missed' : ''}`);
}

console.log('| Work | phplx | Peer | Ratio | Target |\n|---|--:|--:|--:|--:|');
const preview = median(SHORT_RUNS, () =>
  phplx('fix', 'src', '--dry-run', '--no-cache', '--only', 'attributes/missing-override'),
);
const rectorCold = rector('src');
row('Add Override, cold (Rector)', preview, rectorCold, 25);
const cold = median(SHORT_RUNS, () => phplx('check', 'src', '--no-cache'));
row('Check, cold (PHPStan)', cold, phpstan(), 10);
phplx('check', 'src');
row(
  'Check, nothing changed (PHPStan)',
  median(SHORT_RUNS, () => phplx('check', 'src')),
  median(SHORT_RUNS, phpstan),
  3,
);
row(
  'Check, one body changed (PHPStan)',
  afterChange(() => phplx('check', 'src')),
  afterChange(phpstan),
  5,
);
const rectorOne = afterChange(() => rector(ONE_FILE));
row(
  'Preview one changed file (Rector)',
  afterChange(() => phplx('fix', ONE_FILE, '--dry-run')),
  rectorOne,
  5,
);
const staged = afterChange(() => {
  run(root, 'git', 'add', ONE_FILE);
  return phplx('fix', '--staged');
});
row('Fix one staged file (Rector)', staged, rectorOne, 5);
const peak = Math.max(preview.megabytes, cold.megabytes);
const share = (peak / rectorCold.megabytes).toFixed(2);
console.log(
  `| Peak memory, cold (Rector) | ${peak.toFixed(0)} MB | ${rectorCold.megabytes.toFixed(0)} MB | ${share} | 0.5 at most |`,
);
rmSync(work, { recursive: true });
