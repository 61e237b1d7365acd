/**
 * Applies the pack's safe fixes to a real suite, and compares each test's outcome before and after.
 * It changes the checkout, which must have its dependencies installed. Build phplx first.
 * With folders, only the tests in them are fixed and run.
 * Usage: tsx bench/phpunit/outcomes.ts CHECKOUT [FOLDER...]
 */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

const [checkout, ...folders] = process.argv.slice(2);
if (!checkout) throw new Error('Usage: outcomes.ts CHECKOUT [FOLDER...]');

function run(command: string, ...commandArguments: string[]): string {
  const options = { cwd: checkout, encoding: 'utf8', maxBuffer: 2 ** 30 } as const;
  return spawnSync(command, commandArguments, options).stdout;
}

function phplx(command: string): { rule: string; fix: string | null }[] {
  const launcher = resolve('bin/phplx.js');
  return JSON.parse(run('node', launcher, command, '--only=phpunit', '--format=json', ...folders))
    .findings;
}

/** Each test with its outcome, from JUnit's report. */
function outcomes(): string[] {
  const folder = mkdtempSync(join(tmpdir(), 'phplx-outcomes-'));
  const report = join(folder, 'junit.xml');
  run('php', '-d', 'memory_limit=-1', 'vendor/bin/phpunit', '--log-junit', report, ...folders);
  const xml = readFileSync(report, 'utf8');
  rmSync(folder, { recursive: true });
  const cases = xml.matchAll(
    /<testcase (name="[^"]*").*?( class="[^"]*")[^>]*?(?:\/>|>\s*<\/?(\w+))/gs,
  );
  return [...cases]
    .map(([, name, owner, child = '']) => {
      const outcome = /^(?:error|failure|skipped|warning)$/.test(child) ? child : 'passed';
      return `${outcome} ${name}${owner}`;
    })
    .sort();
}

function tally(words: string[]): Record<string, number> {
  const counts: Record<string, number> = {};
  for (const word of words) counts[word] = (counts[word] ?? 0) + 1;
  return counts;
}

const before = outcomes();
const fixes = phplx('check').filter(({ fix }) => fix === 'safe');
const left = phplx('fix').filter(({ fix }) => fix === 'safe');
const after = outcomes();
const changed = before.filter((outcome, index) => outcome !== after[index]);
console.log(`${before.length} tests`, tally(before.map((outcome) => outcome.split(' ')[0] ?? '')));
console.log(
  `${fixes.length} safe fixes, ${left.length} not applied`,
  tally(fixes.map(({ rule }) => rule)),
);
console.log(`${changed.length} outcomes changed`, ...changed.slice(0, 20));
process.exitCode = Number(
  before.length === 0 || before.length !== after.length || changed.length > 0,
);
