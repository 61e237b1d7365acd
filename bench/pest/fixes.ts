/**
 * Runs each fix under real Pest: a small test before the fix, and after it. Build phplx first.
 * Usage: tsx bench/pest/fixes.ts FOLDER, where FOLDER has Pest 3 installed and no tests.
 */
import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

const PASSES = "it('passes', fn () => expect(strlen('a'))->toBe(1));";
const USES_CART = "it('has a cart', fn () => expect($this->cart)->toBe([]));";

/** A rule, a file's code, and what Pest must print after the fix. */
const SAMPLES: [string, string, RegExp][] = [
  ['static-closure', PASSES.replace('fn', 'static fn'), /Tests: +1 passed/],
  ['static-closure', `beforeEach(static fn () => null); ${PASSES}`, /Tests: +1 passed/],
  ['empty-test', "it('waits', function () {})->group('later');", /Tests: +1 todo/],
  ['empty-test', "it('waits', function (int $size) {})->with([1]);", /Tests: +1 todo/],
  [
    'hook-in-describe',
    `describe('a', function () { beforeAll(fn () => null); afterAll(fn () => null); ${PASSES} });`,
    /Tests: +1 passed/,
  ],
  [
    'this-in-static-hook',
    `beforeAll(fn () => $this->cart = []); beforeEach(fn () => null); ${USES_CART}`,
    /Tests: +1 passed/,
  ],
  [
    'redundant-expectation',
    "it('a', fn () => expect('a')->toBeString()->not->toBeNull()->toBe('a'));",
    /Tests: +1 passed \(1 assertion/,
  ],
];

const [folder] = process.argv.slice(2);
if (!folder) throw new Error('Usage: fixes.ts FOLDER');
const tests = join(folder, 'tests');

function run(command: string, ...commandArguments: string[]): string {
  return spawnSync(command, commandArguments, { cwd: folder, encoding: 'utf8' }).stdout;
}

function pest(): string {
  const output = run('php', 'vendor/bin/pest', '--colors=never', 'tests');
  return /Tests:.*/.exec(output)?.[0] ?? 'does not load';
}

// It throws if the folder is there, so that nobody's tests are removed below.
mkdirSync(tests);
try {
  for (const [rule, code, wanted] of SAMPLES) {
    writeFileSync(join(tests, 'SampleTest.php'), `<?php\n${code}\n`);
    const before = pest();
    run('node', resolve('bin/phplx.js'), 'fix', '--unsafe', `--only=pest/${rule}`);
    const after = pest();
    console.log(`${rule}: ${before} -> ${after}`);
    if (before === after || !wanted.test(after)) process.exitCode = 1;
  }
} finally {
  rmSync(tests, { recursive: true });
}
