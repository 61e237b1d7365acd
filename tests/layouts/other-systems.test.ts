import fs from 'node:fs';
import { join, win32 } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { renameOver } from '../../src/editing/rename.ts';
import { leavesRoot, projectPath } from '../../src/project/paths.ts';
import { findRoot } from '../../src/project/root.ts';
import { resolveArgument } from '../../src/project/scope.ts';
import { projectWith } from '../cli/run-phplx.ts';

afterEach(() => vi.restoreAllMocks());

it.each([
  ['C:\\shop\\src\\A.php', 'src/A.php', false],
  ['c:\\SHOP\\src\\A.php', 'src/A.php', false],
  ['C:\\shopping\\A.php', '../shopping/A.php', true],
  ['D:\\shop\\A.php', 'D:/shop/A.php', true],
  ['\\\\server\\share\\A.php', '//server/share/A.php', true],
])('on Windows, stores %s as %s', (absolute, path, isOutside) => {
  expect(projectPath('C:\\shop', absolute, win32)).toBe(path);
  expect(leavesRoot(path, win32)).toBe(isOutside);
});

it('takes the root and the arguments through the same real path, as a subst drive or another letter case needs', () => {
  const project = projectWith({ 'Shop/composer.json': {}, 'Shop/Src/A.php': '<?php' });
  // Links stand in for a file system that ignores case.
  fs.symlinkSync('Shop', join(project.root, 'shop'));
  fs.symlinkSync('Src', join(project.root, 'Shop/src'));
  const cwd = join(project.root, 'shop');
  const root = findRoot(cwd, ['src/A.php']);
  expect([root, resolveArgument(root, cwd, 'src/A.php')]).toEqual([
    join(project.root, 'Shop'),
    'Src/A.php',
  ]);
});

describe('a rename over a locked file', () => {
  function lockedOnce() {
    const project = projectWith({ new: 'new', old: 'old' });
    vi.spyOn(fs, 'renameSync').mockImplementationOnce(() => {
      throw Object.assign(new Error('locked'), { code: 'EPERM' });
    });
    return {
      project,
      rename: (platform) =>
        renameOver(join(project.root, 'new'), join(project.root, 'old'), platform),
    };
  }

  it('is tried again on Windows', () => {
    const { project, rename } = lockedOnce();
    rename('win32');
    expect(project.read('old')).toBe('new');
  });

  it('fails at once elsewhere', () => {
    expect(() => lockedOnce().rename('linux')).toThrow('locked');
  });
});
