import { chmodSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { projectWith, runPhplx } from '../cli/run-phplx.ts';

function setUp(env = {}) {
  const project = projectWith({ 'A.php': '<?php /** @param int $gone */ function f() {}' });
  const temporary = projectWith({}).root;
  const run = () => runPhplx(project.root, ['check'], { env: { TMPDIR: temporary, ...env } });
  const first = run();
  const folder = join(temporary, readdirSync(temporary)[0] ?? '');
  const kept = () =>
    readdirSync(folder)
      .filter((name) => name.endsWith('.cache'))
      .map((name) => join(folder, name));
  return { run, first, folder, kept };
}

test('compiled code is kept privately, and damage to it costs only time', () => {
  const { run, first, folder, kept } = setUp();
  expect([first.status, statSync(folder).mode & 0o777]).toEqual([1, 0o700]);
  expect(run()).toEqual(first);
  const [file] = kept();
  const damaged = readFileSync(file).fill(7, 5000, 90_000);
  writeFileSync(file, damaged);
  expect(run()).toEqual(first);
  expect(readFileSync(file).equals(damaged)).toBe(false);
});

test('a folder that others may write to is not used', () => {
  const { run, first, folder, kept } = setUp();
  rmSync(kept()[0]);
  chmodSync(folder, 0o777);
  expect(run()).toEqual(first);
  expect(kept()).toEqual([]);
});

test("Node's own switch turns it off", () => {
  const { first, folder } = setUp({ NODE_DISABLE_COMPILE_CACHE: '1' });
  expect([first.status, readdirSync(folder)]).toEqual([1, []]);
});
