/**
 * Time and memory per line of a cold `check`, relative to Laravel's: on other projects, and on ten
 * renamed copies of Laravel.
 * Usage: tsx bench/speed/scale.ts LARAVEL [PROJECT...]
 */
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { measure, median, PHPLX, run } from './measure.ts';

const COPIES = 10;

function phpFilesIn(folder: string): string[] {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true });
  const files = entries.filter((entry) => entry.isFile() && entry.name.endsWith('.php'));
  return files
    .map((entry) => join(entry.parentPath, entry.name).slice(folder.length + 1))
    .filter((path) => !path.startsWith('vendor/'));
}

function makeCopies(laravel: string, folder: string): void {
  run(folder, 'cp', '-a', join(laravel, 'vendor'), join(laravel, 'composer.json'), '.');
  for (const path of phpFilesIn(laravel)) {
    const text = readFileSync(join(laravel, path), 'latin1');
    for (let copy = 0; copy < COPIES; copy++) {
      const rename = (name: string) => name.replaceAll('Illuminate', `Copy${copy}`);
      mkdirSync(dirname(join(folder, rename(path))), { recursive: true });
      writeFileSync(join(folder, rename(path)), rename(text), 'latin1');
    }
  }
}

function costOf(root: string, runs: number) {
  const lines = phpFilesIn(root).reduce(
    (sum, path) => sum + readFileSync(join(root, path), 'latin1').split('\n').length - 1,
    0,
  );
  // Large projects hold test files that are broken on purpose, for which phplx exits with 2.
  return {
    lines,
    ...median(runs, () =>
      measure(root, [...PHPLX, 'check', '--no-cache', '--php-version', '8.3'], [0, 1, 2]),
    ),
  };
}

const [laravel, ...others] = process.argv.slice(2).map((path) => realpathSync(path));
if (!laravel) throw new Error('Usage: tsx bench/speed/scale.ts LARAVEL [PROJECT...]');
const copies = mkdtempSync(join(tmpdir(), 'phplx-copies-'));
makeCopies(laravel, copies);
const base = costOf(laravel, 3);
console.log(
  '| Project | Lines | Time | Memory | Time per line | Memory per line |\n|---|--:|--:|--:|--:|--:|',
);
for (const root of [laravel, ...others, copies]) {
  const { lines, seconds, megabytes } = root === laravel ? base : costOf(root, 1);
  const relative = (value: number, baseValue: number) =>
    (value / lines / (baseValue / base.lines)).toFixed(2);
  const name = root === copies ? `${COPIES} copies` : basename(root);
  const cells = [
    name,
    lines,
    `${seconds.toFixed(1)} s`,
    `${megabytes.toFixed(0)} MB`,
    relative(seconds, base.seconds),
    relative(megabytes, base.megabytes),
  ];
  console.log(`| ${cells.join(' | ')} |`);
}
rmSync(copies, { recursive: true });
