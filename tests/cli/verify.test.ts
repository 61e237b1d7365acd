import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { bisect } from '../../src/engine/verify/bisect.ts';
import { PHPLX, projectWith, runPhplx } from './run-phplx.ts';

const code = (name: string) => `<?php
interface I${name} { function one(); function two(); }
class ${name} implements I${name} {
    function one() {}
    function two() {}
}
`;

const project = () =>
  projectWith({
    'composer.json': { require: { php: '^8.3' } },
    'A.php': code('A'),
    'B.php': code('B'),
  });

/** Fails once `B::two()` has its attribute. */
const PICKY = `! grep -B1 '^    function two' B.php | grep -q Override`;

const overridesIn = (text: string) => text.split('Override').length - 1;

test('all fixes stay when the command passes, after one run with them', () => {
  const sandbox = project();
  const { status, stdout } = runPhplx(sandbox.root, [
    'fix',
    '--verify',
    'true',
    '--format',
    'json',
  ]);
  expect([status, JSON.parse(stdout).verification]).toEqual([0, { runs: 1, takenBack: [] }]);
  expect(overridesIn(sandbox.read('B.php'))).toBe(2);
});

test('only the failing fix is taken back, also within a file', () => {
  const sandbox = project();
  const { status, stderr } = runPhplx(sandbox.root, ['fix', '--verify', PICKY]);
  expect(status).toBe(1);
  expect(stderr).toContain(
    'Took back 1 fix with which the command fails:\n  B.php:5  attributes/missing-override',
  );
  expect(['A.php', 'B.php'].map((path) => overridesIn(sandbox.read(path)))).toEqual([2, 1]);
});

test('a command that fails beforehand stops the run', () => {
  const sandbox = project();
  const { status, stderr } = runPhplx(sandbox.root, ['fix', '--verify', 'echo broken; false']);
  expect([status, sandbox.read('A.php')]).toEqual([2, code('A')]);
  expect(stderr).toContain('| broken');
});

test('the runs are bounded, and what was not tried is taken back', () => {
  const sandbox = project();
  const { stderr } = runPhplx(sandbox.root, ['fix', '--verify', PICKY, '--verify-runs', '2']);
  expect(stderr).toContain('Took back 2 fixes for which no run was left');
  expect(sandbox.read('B.php')).toBe(code('B'));
});

test("an edit that is made during the run is kept, and phplx's fixes go", () => {
  const sandbox = project();
  const edits = `if grep -q Override B.php; then echo '// mine' >> B.php; false; fi`;
  expect(runPhplx(sandbox.root, ['fix', '--verify', edits]).status).toBe(2);
  expect(sandbox.read('B.php')).toContain('// mine');
  expect(sandbox.read('A.php')).toBe(code('A'));
});

test.each(['SIGINT', 'SIGKILL'])(
  "%s leaves the user's text, at the latest after the next run",
  async (signal) => {
    const sandbox = project();
    const waits = 'if grep -q Override A.php; then touch waiting; sleep 5; fi';
    const child = spawn(process.execPath, [PHPLX, 'fix', '--verify', waits], {
      cwd: sandbox.root,
      stdio: 'ignore',
    });
    await vi.waitUntil(() => existsSync(join(sandbox.root, 'waiting')), { timeout: 30_000 });
    child.kill(signal);
    await once(child, 'exit');
    if (signal === 'SIGKILL') runPhplx(sandbox.root, ['fix', '--only', 'phpdoc']);
    expect(sandbox.read('A.php')).toBe(code('A'));
  },
);

test('of two fixes that fail only together, one is kept', async () => {
  const passes = async (applied) => !(applied.includes(2) && applied.includes(7));
  const { kept, failed } = await bisect([1, 2, 3, 4, 5, 6, 7, 8], passes, () => true);
  expect([kept, failed]).toEqual([[1, 2, 3, 4, 5, 6, 8], [7]]);
});
