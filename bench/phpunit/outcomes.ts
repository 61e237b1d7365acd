/**
 * Applies the pack's safe fixes to a real suite, and compares each test's outcome before and after.
 * It changes the checkout, which must have its dependencies installed. Build phplx first.
 * With folders, only the tests in them are fixed and run.
 * Usage: tsx bench/phpunit/outcomes.ts CHECKOUT [FOLDER...]
 */
import { resolve } from 'node:path';
import { run, testOutcomes } from '../projects/judge.ts';

const [checkout, ...folders] = process.argv.slice(2);
if (!checkout) throw new Error('Usage: outcomes.ts CHECKOUT [FOLDER...]');
const root = resolve(checkout);

function phplx(command: string): { rule: string; fix: string | null }[] {
  const launcher = resolve('bin/phplx.js');
  const flags = ['--only=phpunit', '--format=json'];
  return JSON.parse(run(root, 'node', launcher, command, ...flags, ...folders).stdout).findings;
}

function outcomes(): string[] {
  const phpunit = 'php -d memory_limit=-1 vendor/bin/phpunit --log-junit "$JUNIT" "$@"';
  return testOutcomes(phpunit, root, ...folders).sort();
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
