import { execFileSync } from 'node:child_process';
import { chmodSync, rmSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { projectWith, runPhplx } from '../cli/run-phplx.ts';

// Nothing is closed to root.
test.skipIf(!process.getuid?.()).each([true, false])(
  'a folder that may not be read is named (in git: %s)',
  (isInGit) => {
    const { root } = projectWith({ 'app/a.php': '<?php', 'app/closed/b.php': '<?php' });
    if (isInGit) execFileSync('git', ['init', '-q'], { cwd: root });
    chmodSync(join(root, 'app/closed'), 0);
    const { status, stderr } = runPhplx(join(root, 'app'), ['check']);
    chmodSync(join(root, 'app/closed'), 0o700);
    expect(stderr).toMatch(/^closed\/ cannot be read/m);
    expect(status).toBe(0);
  },
);

test.each([
  'composer.json',
  'composer.lock',
  'phplx.json',
  'phplx-baseline.json',
  'vendor/composer/installed.json',
  'vendor/composer/autoload_psr4.php',
])('%s is named if it cannot be read', (path) => {
  const { root } = projectWith({
    'a.php': '<?php class A extends B { function run() {} }',
    'composer.json': { require: { php: '^8.3' } },
    'vendor/composer/LICENSE': '',
  });
  rmSync(join(root, path), { force: true });
  symlinkSync(basename(path), join(root, path));
  const { status, stderr } = runPhplx(root, ['check']);
  expect(stderr).toContain(`${path} cannot be read: it is a loop of symbolic links`);
  expect(status).toBe(2);
});

test.each(['composer.json', 'phplx.json'])('%s is named if it is nested too deeply', (path) => {
  const { root } = projectWith({ 'a.php': '<?php', [path]: '['.repeat(100_000) });
  const { status, stderr } = runPhplx(root, ['check']);
  expect(stderr).toBe(`error: ${path}: it is nested too deeply.\n`);
  expect(status).toBe(2);
});
