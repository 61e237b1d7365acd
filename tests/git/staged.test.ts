import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { FileDiff } from '../../src/editing/diff.ts';
import type { RunResult } from '../../src/engine/result.ts';
import { openStaged } from '../../src/git/staged.ts';
import { projectWith } from '../cli/run-phplx.ts';
import { TestRepository } from './test-repository.ts';

function repositoryWith(files: Record<string, string>): TestRepository {
  const repository = new TestRepository(files);
  repository.git('add', '.');
  return repository;
}

describe('the store', () => {
  test('gives staged texts, however many differ on disk and whatever git assumes', () => {
    const names = [...'abcdefgh'].map((letter) => `${letter}.php`);
    const repository = repositoryWith(
      Object.fromEntries(names.map((name) => [name, `\xe9${name}`])),
    );
    repository.git('update-index', '--assume-unchanged', 'a.php');
    for (const name of names) repository.write(name, 'edited');
    rmSync(repository.path('h.php'));
    const { store } = openStaged(repository.root);
    expect(names.map((name) => store.read(name))).toEqual(names.map((name) => `\xe9${name}`));
    expect(store.stamp('h.php')).toBe(repository.git('rev-parse', ':h.php').trim());
  });

  test('lacks untracked and announced files, but has installed and ignored ones', () => {
    const repository = repositoryWith({
      '.gitignore': '/core\n',
      'src/A.php': '',
      'src/Empty.php': '',
    });
    const present = ['vendor/a/A.php', 'libs/composer/autoload_psr4.php', 'core/A.php', 'my.json'];
    const absent = ['src/Loose.php', 'phplx.json'];
    for (const name of [...present, ...absent]) repository.write(name, 'on disk');
    repository.git('add', '-N', 'phplx.json');
    const { store, paths } = openStaged(repository.root, repository.path('my.json'));
    for (const name of present) expect(store.read(name)).toBe('on disk');
    for (const name of absent) expect(store.read(name)).toBeUndefined();
    expect(store.list()).toEqual(['.gitignore', 'src/A.php', 'src/Empty.php']);
    expect(paths).toEqual(store.list());
    expect(store.entries('src')).toEqual(['A.php', 'Empty.php']);
    expect(store.entries('vendor/a')).toEqual(['A.php']);
  });

  test('follows staged links, and installed ones back into the index', () => {
    const repository = new TestRepository({ 'lib/A.php': 'staged', 'app/composer.json': '{}' });
    symlinkSync('../lib', repository.path('app/linked'));
    symlinkSync('loop', repository.path('app/loop'));
    repository.git('add', '.');
    rmSync(repository.path('app/linked'));
    mkdirSync(repository.path('app/vendor'));
    symlinkSync('../../lib', repository.path('app/vendor/lib'));
    for (const name of ['lib/A.php', 'lib/Loose.php']) repository.write(name, 'edited');
    const { store, paths } = openStaged(repository.path('app'));
    expect(paths).toEqual(['composer.json']);
    expect(store.resolveFile('linked/A.php')).toBe('../lib/A.php');
    expect(store.read('vendor/lib/A.php')).toBe('staged');
    expect(store.read('vendor/lib/Loose.php')).toBeUndefined();
    expect(store.read('loop')).toBeUndefined();
  });

  test('has the files of a submodule, which are never staged', () => {
    const repository = new TestRepository({ 'inner/A.php': 'inner' });
    repository.git('-C', 'inner', 'init', '-q');
    repository.git('-C', 'inner', 'commit', '-qm', 'empty', '--allow-empty');
    repository.git('add', 'inner');
    const { store, paths } = openStaged(repository.root);
    expect([paths, store.list(), store.read('inner/A.php')]).toEqual([
      [],
      ['inner/A.php'],
      'inner',
    ]);
  });

  test('needs a repository', () => {
    expect(() => openStaged(projectWith({}).root)).toThrow('is not in a git repository');
  });
});

describe('a fix that spans files', () => {
  const FILES = { 'a.txt': 'old\n', 'b.txt': 'old\n' };

  function resultFor(group: string[]): RunResult {
    const changes = group.map((file) => ({
      file,
      group,
      fixes: new Map([['some/rule', 1]]),
      diff: new FileDiff(file, 'old\n', 'new\n'),
    }));
    return { changes, findings: [], skipped: [], notes: [], filesChecked: group.length };
  }

  function textsIn(repository: TestRepository): string {
    return Object.keys(FILES)
      .flatMap((name) => [repository.staged(name), repository.read(name)])
      .join('');
  }

  test('lands in all of them, which keep their marks', () => {
    const repository = repositoryWith(FILES);
    repository.git('update-index', '--assume-unchanged', 'a.txt');
    repository.git('update-index', '--skip-worktree', 'b.txt');
    openStaged(repository.root).save(resultFor(Object.keys(FILES)));
    expect(textsIn(repository)).toBe('new\nnew\nnew\nnew\n');
    expect(repository.git('ls-files', '-v')).toBe('h a.txt\nS b.txt\n');
  });

  test('lands in none if one has a clashing edit', () => {
    const repository = repositoryWith(FILES);
    repository.write('b.txt', 'mine\n');
    const saved = openStaged(repository.root).save(resultFor(Object.keys(FILES)));
    expect(saved).toMatchObject({ changes: [], findings: [{ file: 'b.txt', line: 1 }] });
    expect(saved.findings[0]?.message).toContain('a.txt');
    expect(textsIn(repository)).toBe('old\nold\nold\nmine\n');
  });

  test('lands in none if one is staged again meanwhile', () => {
    const repository = repositoryWith(FILES);
    const staged = openStaged(repository.root);
    repository.stage('b.txt', 'old\nmore\n');
    const saved = staged.save(resultFor(Object.keys(FILES)));
    expect(saved.skipped).toEqual([
      { path: 'b.txt', reason: expect.stringContaining('staged again'), isUnwritten: true },
    ]);
    expect(textsIn(repository)).toBe('old\nold\nold\nmore\nold\nmore\n');
  });

  test('is taken back if the index is locked', () => {
    const repository = repositoryWith(FILES);
    repository.write('.git/index.lock', '');
    const saved = openStaged(repository.root).save(resultFor(Object.keys(FILES)));
    expect(saved.changes).toEqual([]);
    expect(saved.skipped[0]?.reason).toContain('index.lock');
    expect(textsIn(repository)).toBe('old\nold\nold\nold\n');
  });

  test.runIf(process.platform === 'linux')(
    'adds no second file for a name that is not UTF-8',
    () => {
      const repository = new TestRepository();
      writeFileSync(Buffer.from(repository.path('\xe9.txt'), 'latin1'), 'old\n');
      repository.git('add', '.');
      const staged = openStaged(repository.root);
      expect(staged.save(resultFor(staged.paths)).skipped[0]?.reason).toContain('not UTF-8');
      expect(repository.git('ls-files', '-z')).toBe('\xe9.txt\0');
    },
  );
});
