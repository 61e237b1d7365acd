import { execFileSync } from 'node:child_process';
import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { findRoot } from '../../src/project/root.ts';
import { resolveArgument, scopeOf } from '../../src/project/scope.ts';
import type { Sandbox } from '../../src/testing/sandbox.ts';
import { type Files, projectIn, sandboxOf } from './sandboxes.ts';

function git(folder: string, ...command: string[]): void {
  // Inside a git hook, these variables would point at the repository that is being committed to.
  const env = Object.entries(process.env).filter(([name]) => !name.startsWith('GIT_'));
  execFileSync('git', command, { cwd: folder, env: Object.fromEntries(env), stdio: 'ignore' });
}

function scopeIn(sandbox: Sandbox, paths?: string[]) {
  const { phpFiles, includes } = scopeOf(projectIn(sandbox), { paths, extensions: ['php'] });
  return { known: phpFiles, checked: phpFiles.filter(includes) };
}

function empty(...paths: string[]): Files {
  return Object.fromEntries(paths.map((path) => [path, '<?php']));
}

describe.each([true, false])('with git: %s', (hasGit) => {
  function checkout(files: Files): Sandbox {
    const sandbox = sandboxOf(files);
    if (hasGit) git(sandbox.root, 'init');
    return sandbox;
  }

  test('ignored files, vendor/ and node_modules/ are left out', () => {
    const sandbox = checkout({
      '.gitignore': '/cache\r\n*.gen.php\r\n',
      'src/.gitignore': '!keep.gen.php',
      ...empty('cache/a.php', 'a.gen.php', 'vendor/a.php', 'ui/node_modules/a.php', 'a.txt'),
      ...empty('src/keep.gen.php', 'src/vendor/a.php', 'src/caf\u00e9 "x".php'),
    });
    const expected = ['src/caf\u00e9 "x".php', 'src/keep.gen.php', 'src/vendor/a.php'];
    expect(scopeIn(sandbox).known).toEqual(expected);
  });

  test("a committed vendor folder of another name is not the project's own", () => {
    const sandbox = checkout({
      'composer.json': { config: { 'vendor-dir': 'lib' } },
      ...empty('a.php', 'lib/a.php', 'tool/deps/composer/autoload_real.php', 'tool/deps/a.php'),
    });
    expect(scopeIn(sandbox).known).toEqual(['a.php']);
    expect(scopeIn(sandbox, ['lib']).checked).toEqual([]);
  });

  test('paths and exclusions narrow what is checked, not what is known', () => {
    const sandbox = checkout({
      'phplx.json': { paths: ['./src/'], exclude: ['**/*.gen.php'] },
      ...empty('src/a.php', 'src/b.gen.php', 'src2/a.php'),
    });
    const known = ['src/a.php', 'src/b.gen.php', 'src2/a.php'];
    expect(scopeIn(sandbox)).toEqual({ known, checked: ['src/a.php'] });
    expect(scopeIn(sandbox, ['src2'])).toEqual({ known, checked: ['src2/a.php'] });
  });

  test('a named script or ignored folder counts', () => {
    const sandbox = checkout({
      '.gitignore': 'build',
      'bin/console': '#!/usr/bin/env php\n<?php',
      'bin/deploy': '#!/bin/sh',
      ...empty('build/a.php'),
    });
    const { checked } = scopeIn(sandbox, ['bin/console', 'bin/deploy', 'build']);
    expect(checked).toEqual(['bin/console', 'build/a.php']);
  });

  test('a repository within is entered, and a loop of links is not', () => {
    const sandbox = checkout(empty('a.php', 'inner/b.php'));
    git(join(sandbox.root, 'inner'), 'init');
    symlinkSync('.', join(sandbox.root, 'loop'));
    symlinkSync('self.php', join(sandbox.root, 'self.php'));
    expect(scopeIn(sandbox).known).toEqual(['a.php', 'inner/b.php']);
  });
});

test('a file that git tracks but that is deleted is left out', () => {
  const sandbox = sandboxOf(empty('a.php', 'b.php'));
  git(sandbox.root, 'init');
  git(sandbox.root, 'add', '.');
  rmSync(join(sandbox.root, 'b.php'));
  expect(scopeIn(sandbox).known).toEqual(['a.php']);
});

test('a .gitignore that is a folder or a dead link ignores nothing', () => {
  const sandbox = sandboxOf(empty('.gitignore/a.txt', 'a.php', 'src/b.php'));
  symlinkSync('nowhere', join(sandbox.root, 'src/.gitignore'));
  expect(scopeIn(sandbox).known).toEqual(['a.php', 'src/b.php']);
});

test('a configured path that matches nothing is an error', () => {
  const sandbox = sandboxOf({ 'phplx.json': { paths: ['scr'] }, ...empty('src/a.php') });
  expect(() => scopeIn(sandbox)).toThrow('phplx.json: "scr" in "paths" matches no file.');
});

test('the root is the nearest folder with a manifest, or else the current one', () => {
  const { root } = sandboxOf({ 'a/composer.json': {}, ...empty('a/src/f.php', 'b/f.php') });
  expect(findRoot(join(root, 'a/src'))).toBe(join(root, 'a'));
  expect(findRoot(join(root, 'b'))).toBe(join(root, 'b'));
  expect(findRoot(join(root, 'b'), ['../a/src/f.php'])).toBe(join(root, 'a'));
});

test('an argument must exist, and lie within the project', () => {
  const { root } = sandboxOf(empty('src/a.php'));
  expect(resolveArgument(root, join(root, 'src'), './a.php')).toBe('src/a.php');
  expect(() => resolveArgument(root, root, 'scr')).toThrow('scr: it does not exist.');
  expect(() => resolveArgument(root, root, '..')).toThrow('is outside the project');
});
