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

test('a fix of a parent reaches the results that another thread made for its children', () => {
  const sandbox = projectWith({
    'composer.json': '{"require": {"php": "^8.3"}}',
    'phplx.json': '{"rules": {"dead-code": true}}',
    'a.php': '<?php new Child();',
    'b.php': '<?php class Base { function unused() {} }',
    'c.php': '<?php class Child extends Base { function __construct() {} }',
    'd.php': '<?php class Other extends Base { #[Override] function unused() {} }',
  });
  const words = ['fix', '--unsafe', '--dry-run', '--no-cache'];
  const alone = run(sandbox.root, 1, ...words);
  expect(alone.stdout).toContain('+++ b/b.php');
  expect(run(sandbox.root, 4, ...words)).toEqual(alone);
});
