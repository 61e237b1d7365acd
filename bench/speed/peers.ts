/**
 * phplx beside Rector and PHPStan, on a copy of a checkout of laravel/framework with its vendor/.
 * Usage: tsx bench/speed/peers.ts LARAVEL RECTOR PHPSTAN, the last two being their executables.
 */
import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inTurns, type Measurement, measure, median, PHPLX, run } from './measure.ts';

const ONE_FILE = 'src/Illuminate/Cache/FileStore.php';
const SHORT_RUNS = 5;
const ONE_FILE_RUNS = 21;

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

function changed(measureOnce: () => Measurement): () => Measurement {
  return () => {
    changeOneBody();
    return measureOnce();
  };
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
row('Add Override, cold (Rector)', preview, rectorCold, 40);
const cold = median(SHORT_RUNS, () => phplx('check', 'src', '--no-cache'));
row('Check, cold (PHPStan)', cold, phpstan(), 20);
phplx('check', 'src');
const check = () => phplx('check', 'src');
const warm = inTurns(SHORT_RUNS, { check, phpstan });
row('Check, nothing changed (PHPStan)', warm.check, warm.phpstan, 5);
const body = inTurns(SHORT_RUNS, { check: changed(check), phpstan: changed(phpstan) });
row('Check, one body changed (PHPStan)', body.check, body.phpstan, 5);
const oneFile = inTurns(ONE_FILE_RUNS, {
  rector: changed(() => rector(ONE_FILE)),
  preview: changed(() => phplx('fix', ONE_FILE, '--dry-run')),
  staged: changed(() => {
    run(root, 'git', 'add', ONE_FILE);
    return phplx('fix', '--staged');
  }),
});
row('Preview one changed file (Rector)', oneFile.preview, oneFile.rector, 7);
row('Fix one staged file (Rector)', oneFile.staged, oneFile.rector, 7);
const peak = Math.max(preview.megabytes, cold.megabytes);
const share = (peak / rectorCold.megabytes).toFixed(2);
console.log(
  `| Peak memory, cold (Rector) | ${peak.toFixed(0)} MB | ${rectorCold.megabytes.toFixed(0)} MB | ${share} | 0.33 at most |`,
);
rmSync(work, { recursive: true });
