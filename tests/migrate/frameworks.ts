/** Projects on the real frameworks, which `npm run frameworks` installs with Composer. */
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect } from 'vitest';
import { projectWith } from '../cli/run-phplx.ts';

const FOLDER = fileURLToPath(new URL('frameworks', import.meta.url));
const { require: PACKAGES } = JSON.parse(readFileSync(join(FOLDER, 'composer.json'), 'utf8'));

const FRAMEWORKS_VENDOR = join(FOLDER, 'vendor');

/** For `describe.skipIf`. In CI the tests run all the same, so that a failed install shows. */
export const lacksFrameworks = !process.env.CI && !existsSync(`${FRAMEWORKS_VENDOR}/autoload.php`);

/** A temporary project for PHP 8.2 that requires all the frameworks, with a link to their `vendor/`. */
export function projectOnFrameworks(files: Record<string, string | object>) {
  const project = projectWith({
    'composer.json': { require: { php: '^8.2', ...PACKAGES } },
    ...files,
  });
  symlinkSync(FRAMEWORKS_VENDOR, join(project.root, 'vendor'));
  return project;
}

/** What a PHP script prints. It must not fail. */
export function runPhp(cwd: string, words: string[]): string {
  const quiet = ['-d', 'error_reporting=E_ALL&~E_DEPRECATED', '-d', 'display_errors=stderr'];
  const { status, stdout, stderr } = spawnSync('php', [...quiet, ...words], {
    cwd,
    encoding: 'utf8',
  });
  expect(status, stderr + stdout).toBe(0);
  return stdout;
}
