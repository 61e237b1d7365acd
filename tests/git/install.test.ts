import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readlinkSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { projectWith, runPhplx } from '../cli/run-phplx.ts';
import { BASE, COMPOSER, child, fixed, TestRepository } from './test-repository.ts';

const HOOK = '.git/hooks/pre-commit';
const FILES = { 'composer.json': COMPOSER, 'Base.php': BASE, 'Child.php': child() };

function staged(files: Record<string, string> = FILES): TestRepository {
  const repository = new TestRepository(files);
  repository.git('add', '.');
  return repository;
}

function expectFixedCommit(repository: TestRepository, name = 'Child.php'): void {
  expect(repository.commit().status).toBe(0);
  expect(repository.committed(name)).toBe(fixed(child()));
}

test('a second install changes nothing, and uninstall leaves nothing', () => {
  const repository = staged();
  const settings = repository.read('.git/config');
  repository.phplx('hook', 'install');
  const installed = [repository.read(HOOK), repository.read('.git/config')];
  expect(repository.phplx('hook', 'install').stdout).toContain('already installed');
  expect([repository.read(HOOK), repository.read('.git/config')]).toEqual(installed);
  expect(repository.phplx('hook', 'uninstall').status).toBe(0);
  expect(readdirSync(repository.path('.git/hooks'))).toEqual([]);
  expect(repository.read('.git/config')).toBe(settings);
  expect(repository.phplx('hook', 'uninstall').stdout).toContain('not installed');
});

test('an install that cannot note where phplx is leaves no hook', () => {
  const repository = staged();
  repository.write('.git/config.lock', '');
  expect(repository.phplx('hook', 'install').status).toBe(2);
  expect(readdirSync(repository.path('.git/hooks'))).toEqual([]);
});

describe('an existing hook', () => {
  test.each([
    ['in shell', '#!/bin/sh\nset -eu\necho earlier\nexit 1'],
    ['in another language', '#!/usr/bin/env node\nconsole.log("earlier");\nprocess.exit(1);\n'],
    ['with no first line', 'echo earlier\nexit 1\n'],
  ])('%s still runs, can still block, and is restored', (_kind, script) => {
    const repository = staged();
    repository.write(HOOK, script, 0o755);
    repository.phplx('hook', 'install');
    repository.phplx('hook', 'install');
    const { status, stderr } = repository.commit();
    expect([status, stderr.match(/earlier/g)]).toEqual([1, ['earlier']]);
    expect(repository.staged('Child.php')).toBe(fixed(child()));
    repository.phplx('hook', 'uninstall');
    expect(repository.read(HOOK)).toBe(script);
    expect(readdirSync(repository.path('.git/hooks'))).toEqual(['pre-commit']);
  });

  test('that is a link keeps its name, and its target is not edited', () => {
    const repository = staged();
    const script = '#!/bin/sh\nbasename "$0" > ran\n';
    repository.write('dispatch', script, 0o755);
    mkdirSync(repository.path('.git/hooks'));
    symlinkSync('../../dispatch', repository.path(HOOK));
    repository.phplx('hook', 'install');
    expectFixedCommit(repository);
    expect([repository.read('ran'), repository.read('dispatch')]).toEqual(['pre-commit\n', script]);
    repository.phplx('hook', 'uninstall');
    expect(readlinkSync(repository.path(HOOK))).toBe('../../dispatch');
  });

  test('that is switched off stays off', () => {
    const repository = staged();
    repository.write(HOOK, '#!/bin/sh\nexit 1\n', 0o644);
    repository.phplx('hook', 'install');
    expectFixedCommit(repository);
  });
});

describe('core.hooksPath', () => {
  test('in the repository gets a hook that names no path of this machine', () => {
    const repository = staged();
    repository.git('config', 'core.hooksPath', '.githooks');
    repository.phplx('hook', 'install');
    expect(repository.read('.githooks/pre-commit')).not.toMatch(/phplx\.js|phplx-/);
    expectFixedCommit(repository);
  });

  test('that others share runs phplx only where it was installed', () => {
    const [asked, other] = [staged(), staged()];
    const { root } = projectWith({});
    for (const repository of [asked, other]) repository.git('config', 'core.hooksPath', root);
    asked.phplx('hook', 'install');
    expectFixedCommit(asked);
    expect(other.commit().status).toBe(0);
    expect(other.committed('Child.php')).toBe(child());
  });

  test("that is husky's leads to the script that husky keeps", () => {
    const repository = staged();
    repository.git('config', 'core.hooksPath', '.husky/_');
    repository.write('.husky/_/h', '');
    repository.write('.husky/pre-commit', 'npm test\n');
    repository.phplx('hook', 'install');
    expect(repository.read('.husky/pre-commit')).toMatch(/^# phplx: begin[\s\S]*\nnpm test\n$/);
    expect(existsSync(repository.path('.husky/_/pre-commit'))).toBe(false);
  });
});

test('two projects share one hook, and leave it one by one', () => {
  const inFolders = ['one', 'zwölf'].flatMap((folder) =>
    Object.entries(FILES).map(([name, text]) => [`${folder}/${name}`, text]),
  );
  const repository = staged(Object.fromEntries(inFolders));
  repository.phplxIn('one', 'hook', 'install');
  repository.phplxIn('zwölf', 'hook', 'install');
  repository.phplxIn('one', 'hook', 'uninstall');
  expectFixedCommit(repository, 'zwölf/Child.php');
  expect(repository.committed('one/Child.php')).toBe(child());
});

test("the hook runs the project's phplx, else the installer, else the PATH's, else explains", () => {
  const repository = staged();
  repository.phplx('hook', 'install');
  // As from a desktop program, whose PATH has no Node.
  const tools = projectWith({}).root;
  const git = execFileSync('sh', ['-c', 'command -v git']).toString().trim();
  symlinkSync(git, join(tools, 'git'));
  const PATH = [tools, repository.path('global')].join(delimiter);
  const commit = () => repository.attempt(['commit', '-qm', 'x', '--allow-empty'], { PATH });
  expect(commit().status).toBe(0);
  expect(repository.committed('Child.php')).toBe(fixed(child()));

  repository.git('config', 'phplx.launcher', repository.path('moved.js'));
  repository.git('config', '--unset', 'phplx.nodeFolder');
  expect(commit()).toMatchObject({ status: 1, stderr: expect.stringContaining('cannot find') });
  repository.write('global/phplx', '#!/bin/sh\necho global "$@"\n', 0o755);
  expect(commit().stderr).toBe('global fix --staged\n');
  repository.write('node_modules/.bin/phplx', '#!/bin/sh\necho local "$@"\n', 0o755);
  expect(commit().stderr).toBe('local fix --staged\n');
});

test('outside a repository there is nothing to install into', () => {
  const { status, stderr } = runPhplx(projectWith({}).root, ['hook', 'install']);
  expect([status, stderr]).toEqual([2, expect.stringContaining('is not in a git repository')]);
});
