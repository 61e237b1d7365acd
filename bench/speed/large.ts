/**
 * A large project, such as Drupal's core: what a second thread gains, and `fix` with every pack
 * beside `check` with every pack. All runs are cold.
 * Usage: tsx bench/speed/large.ts PROJECT [threads|fix]
 */
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { BUILT_IN_PACKS } from '#packs';
import { inTurns, type Measurement, measure, PHPLX } from './measure.ts';

const [folder, part] = process.argv.slice(2);
if (!folder) throw new Error('Usage: tsx bench/speed/large.ts PROJECT [threads|fix]');
const root = realpathSync(folder);

// A large project holds test files that are broken on purpose, for which phplx exits with 2.
const phplx = (words: string[], settings: string[] = []) =>
  measure(root, ['env', ...settings, ...PHPLX, ...words, '--no-cache'], [0, 1, 2]);

function row(label: string, { seconds, cpuSeconds, megabytes }: Measurement): void {
  console.log(
    `| ${label} | ${seconds.toFixed(1)} s | ${cpuSeconds.toFixed(1)} s | ${megabytes.toFixed(0)} MB |`,
  );
}

function compareThreads(): string {
  const { one, two } = inTurns(3, {
    one: () => phplx(['check'], ['PHPLX_THREADS=1']),
    two: () => phplx(['check'], ['PHPLX_THREADS=2']),
  });
  row('check, one thread', one);
  row('check, two threads', two);
  return `Two threads are ${(one.seconds / two.seconds).toFixed(2)} times as fast as one. The target is 1.4.`;
}

function compareFixWithCheck(): string {
  const work = mkdtempSync(join(tmpdir(), 'phplx-speed-'));
  const config = join(work, 'phplx.json');
  writeFileSync(
    config,
    JSON.stringify({ rules: Object.fromEntries(BUILT_IN_PACKS.map(({ name }) => [name, true])) }),
  );
  const check = phplx(['check', '--config', config]);
  row('check, every pack', check);
  const fix = phplx(['fix', '--unsafe', '--dry-run', '--config', config]);
  row('fix --unsafe --dry-run, every pack', fix);
  rmSync(work, { recursive: true });
  return `fix takes ${(fix.seconds / check.seconds).toFixed(1)} times as long as check. The target is at most 4, within 2,048 MB.`;
}

console.log('| Run | Time | CPU time | Memory |\n|---|--:|--:|--:|');
const verdicts = [part !== 'fix' && compareThreads(), part !== 'threads' && compareFixWithCheck()];
console.log(verdicts.filter(Boolean).join('\n'));
