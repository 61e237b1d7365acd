import { cpSync } from 'node:fs';
import { expect, test } from 'vitest';
import { projectWith, runPhplx } from '../cli/run-phplx.ts';

const run = (root, threads, ...words) =>
  runPhplx(root, words, { env: { PHPLX_THREADS: `${threads}` } });

function example() {
  const sandbox = projectWith({ 'src/Broken.php': '<?php class {' });
  cpSync(new URL('../../example', import.meta.url), sandbox.root, { recursive: true });
  return sandbox;
}

test.each(['check', 'fix --dry-run'])('%s gives the same with any number of threads', (command) => {
  const { root } = example();
  const words = [...command.split(' '), '--no-cache', '--format', 'json'];
  const alone = run(root, 1, ...words);
  expect(alone.stdout).toContain('attributes/injectable-version');
  expect(run(root, 3, ...words)).toEqual(alone);
});

test("a cache that threads filled notices a change to what a worker's result rests on", () => {
  const sandbox = example();
  expect(run(sandbox.root, 3, 'check').stdout).toContain('DiskStore::put() overrides');
  sandbox.write('src/Storage/Store.php', '<?php namespace Invoicing\\Storage; interface Store {}');
  const warm = run(sandbox.root, 1, 'check');
  expect(warm.stdout).not.toContain('overrides');
  expect(warm.stdout).toBe(run(sandbox.root, 1, 'check', '--no-cache').stdout);
});
