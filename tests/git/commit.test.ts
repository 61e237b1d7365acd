import { chmodSync, existsSync, readlinkSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { BASE, COMPOSER, child, fixed, TestRepository } from './test-repository.ts';

const CHILD = child();
const FIXED = fixed(CHILD);
const UNFIXABLE = String.raw`<?php

class Old
{
    #[\DaveLiddament\PhpLanguageExtensions\Override]
    public function run() {}
}
`;

function expectFixed(repository: TestRepository, name = 'Child.php', text = FIXED): void {
  expect(repository.committed(name)).toBe(text);
  expect(repository.read(name)).toBe(text);
}

describe('a commit', () => {
  test('takes the fix, says so, and leaves unstaged files alone', () => {
    const repository = TestRepository.withHook({ 'Other.php': child('Other') });
    repository.stage('Child.php', CHILD);
    repository.write('Loose.php', child('Loose'));
    const { status, stderr } = repository.commit();
    expect(status).toBe(0);
    expect(stderr).toContain('attributes/missing-override');
    expectFixed(repository);
    expect(repository.git('diff-files')).toBe('');
    expect(repository.status()).toBe('?? Loose.php\n');
    expect(repository.read('Loose.php')).toBe(child('Loose'));
    expect(repository.committed('Other.php')).toBe(child('Other'));
  });

  test('can be the first, also where ids are SHA-256', () => {
    const files = { 'composer.json': COMPOSER, 'Base.php': BASE, 'Child.php': CHILD };
    const repository = new TestRepository(files, ['--object-format=sha256']);
    repository.phplx('hook', 'install');
    repository.git('add', '.');
    expect(repository.commit().status).toBe(0);
    expectFixed(repository);
    expect(repository.status()).toBe('');
  });

  test.each([
    [['-a'], ''],
    [['-a', '--amend'], ''],
    [['--include', 'Child.php'], ''],
    [['Child.php'], 'A  Other.php\n'],
    [['--amend', 'Child.php'], 'A  Other.php\n'],
  ])('with %j leaves the status as the user left it', (flags, status) => {
    const repository = TestRepository.withHook({ 'Child.php': '<?php\n' });
    repository.stage('Other.php', child('Other'));
    repository.write('Child.php', CHILD);
    expect(repository.commit(...flags).status).toBe(0);
    expectFixed(repository);
    expect(repository.status()).toBe(status);
    expect(repository.staged('Other.php')).toBe(status ? child('Other') : fixed(child('Other')));
  });

  test.each([[[]], [['-a']], [['Child.php', 'Old.php']]])(
    'with %j is blocked by a finding that is left, and what was staged stays wholly so',
    (flags) => {
      const repository = TestRepository.withHook({ 'Old.php': '<?php\n' });
      repository.stage('Child.php', CHILD);
      repository.stage('Old.php', UNFIXABLE);
      const before = repository.status();
      const { status, stderr } = repository.commit(...flags);
      expect(status).toBe(1);
      expect(stderr).toMatch(/Old\.php:5[\s\S]*No fix: /);
      expect(repository.status()).toBe(before);
      expect(repository.staged('Child.php')).toBe(FIXED);
    },
  );

  test('can end a merge', () => {
    const repository = TestRepository.withHook({ 'Child.php': '<?php\n' });
    repository.git('checkout', '-qb', 'side');
    repository.write('Child.php', '<?php // side\n');
    repository.commitUnchecked();
    repository.git('checkout', '-q', 'main');
    repository.write('Child.php', '<?php // main\n');
    repository.commitUnchecked();
    repository.attempt(['merge', 'side']);
    expect(repository.phplx('check', '--staged')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Child.php has a merge conflict'),
    });
    repository.write('Child.php', CHILD);
    expect(repository.commit('-a').status).toBe(0);
    expectFixed(repository);
    expect(repository.git('rev-parse', 'HEAD^2')).toBe(repository.git('rev-parse', 'side'));
    expect(repository.status()).toBe('');
  });

  test('can rename, delete, announce, link and change modes', () => {
    const repository = TestRepository.withHook({ 'Was.php': CHILD, 'Gone.php': child('Gone') });
    repository.git('mv', 'Was.php', 'Child.php');
    repository.git('rm', '-q', 'Gone.php');
    chmodSync(repository.path('Child.php'), 0o755);
    symlinkSync('Child.php', repository.path('Link.php'));
    repository.git('add', '.');
    repository.stage('Deleted.php', child('Deleted'));
    rmSync(repository.path('Deleted.php'));
    repository.write('Later.php', child('Later'));
    repository.git('add', '-N', 'Later.php');
    expect(repository.commit().status).toBe(0);
    expectFixed(repository);
    expect(repository.git('ls-tree', 'HEAD', 'Child.php')).toMatch(/^100755/);
    expect(statSync(repository.path('Child.php')).mode & 0o777).toBe(0o755);
    expect(readlinkSync(repository.path('Link.php'))).toBe('Child.php');
    expect(repository.committed('Deleted.php')).toBe(fixed(child('Deleted')));
    expect(repository.read('Later.php')).toBe(child('Later'));
    expect(repository.status()).toBe(' D Deleted.php\n A Later.php\n');
  });

  test('can hold any file name', () => {
    const repository = TestRepository.withHook();
    const names = [
      'a b',
      `it's "so"`,
      'Größe/日本',
      '-n',
      '--all',
      '*',
      ':(top)x',
      'a\tb\nc',
      '$(x)\\',
    ];
    const files = names.map((name, index) => [`${name}.php`, child(`C${index}`)] as const);
    for (const [name, text] of files) repository.stage(name, text);
    expect(repository.commit('.').status).toBe(0);
    for (const [name, text] of files) expectFixed(repository, name, fixed(text));
    expect(repository.status()).toBe('');
  });

  test('checks only what a run on the whole project would', () => {
    const repository = TestRepository.withHook({
      'phplx.json': '{"paths":["src"],"exclude":["src/made"]}',
    });
    const others = ['Outside.php', 'src/made/Made.php', 'src/class.stub'];
    for (const [index, name] of others.entries()) repository.stage(name, child(`C${index}`));
    repository.stage('src/Child.php', CHILD);
    expect(repository.commit().status).toBe(0);
    expectFixed(repository, 'src/Child.php');
    for (const name of others) expect(repository.committed(name)).not.toContain('Override');
  });

  test('works for a project in a sub-folder of a linked worktree', () => {
    const repository = new TestRepository({
      "my app's/composer.json": COMPOSER,
      "my app's/Base.php": BASE,
      "my app's/Child.php": '<?php\n',
    });
    repository.commitUnchecked();
    repository.phplxIn("my app's", 'hook', 'install');
    repository.git('worktree', 'add', '-q', 'linked');
    for (const top of ['.', 'linked']) {
      repository.write(`${top}/my app's/Child.php`, CHILD);
      repository.git('-C', top, 'commit', '-qm', 'checked', "my app's");
      expect(repository.git('-C', top, 'show', "HEAD:my app's/Child.php")).toBe(FIXED);
      expect(repository.git('-C', top, 'status', '--porcelain', '-uno')).toBe('');
    }
  });
});

describe('a partly staged file', () => {
  test('has the fix in both texts, and its unstaged lines only on disk', () => {
    const repository = TestRepository.withHook();
    repository.stage('Child.php', CHILD);
    repository.write('Child.php', `${CHILD}// unstaged\n`);
    expect(repository.commit().status).toBe(0);
    expect(repository.committed('Child.php')).toBe(FIXED);
    expect(repository.read('Child.php')).toBe(`${FIXED}// unstaged\n`);
    expect(repository.status()).toBe(' M Child.php\n');
    expect(existsSync(repository.path('.git/refs/stash'))).toBe(false);
  });

  test('is left alone, and blocks, if the fix and an edit touch one line', () => {
    const repository = TestRepository.withHook();
    const edited = CHILD.replace('run', 'walk');
    repository.stage('Child.php', CHILD);
    repository.stage('Other.php', child('Other'));
    repository.write('Child.php', edited);
    const { status, stdout } = repository.phplx('fix', '--staged');
    expect(status).toBe(1);
    expect(stdout).toMatch(/Child\.php:5:5[\s\S]*an unstaged edit touch the same line/);
    expect(repository.staged('Child.php')).toBe(CHILD);
    expect(repository.read('Child.php')).toBe(edited);
    expect(repository.staged('Other.php')).toBe(fixed(child('Other')));
  });

  test('is only read by check and by a preview', () => {
    const repository = TestRepository.withHook();
    repository.stage('Child.php', CHILD);
    repository.write('Child.php', '<?php broken(');
    expect(repository.phplx('check', '--staged').status).toBe(1);
    expect(repository.phplx('fix', '--staged', '--dry-run').stdout).toContain('+    #[\\Override]');
    expect(repository.staged('Child.php')).toBe(CHILD);
    expect(repository.read('Child.php')).toBe('<?php broken(');
  });
});

describe('what the commit lacks does not count', () => {
  test('such as a method that only the working copy of the parent has', () => {
    const repository = TestRepository.withHook({ 'Base.php': '<?php class Base {}' });
    repository.write('Base.php', BASE);
    repository.stage('Child.php', CHILD);
    expect(repository.commit().status).toBe(0);
    expectFixed(repository, 'Child.php', CHILD);
  });

  test('such as unstaged settings, of which it tells', () => {
    const repository = TestRepository.withHook();
    repository.write('composer.json', '{');
    repository.write('phplx.json', '{"rules":{"attributes/missing-override":false}}');
    repository.stage('Child.php', CHILD);
    expect(repository.commit().stderr).toContain('not staged of phplx.json');
    expectFixed(repository);
  });
});

describe('a file that git converts', () => {
  const crlf = (text: string) => text.replaceAll('\n', '\r\n');
  const tabs = (text: string) => text.replaceAll('    ', '\t');
  const same = (text: string) => text;
  const scrambled = (text: string) => text.replaceAll('p', '%');
  const filter = (clean: string, smudge: string) => ({
    'filter.x.clean': clean,
    'filter.x.smudge': smudge,
  });

  test.each([
    ['by core.autocrlf', '', { 'core.autocrlf': 'true' }, crlf, same],
    ['by its eol', 'text eol=crlf', {}, crlf, same],
    ['not at all, with CRLF', '-text', { 'core.autocrlf': 'true' }, crlf, crlf],
    ['by a filter', 'filter=x', filter('expand -t4', 'unexpand -t4'), tabs, same],
    ['into what is no PHP', 'filter=x', filter('tr p %', 'tr % p'), same, scrambled],
  ])('%s keeps both its forms', (_how, attributes, settings, onDisk, inGit) => {
    const repository = TestRepository.withHook();
    for (const setting of Object.entries(settings)) repository.git('config', ...setting);
    repository.stage('.gitattributes', `Child.php ${attributes}\nPartly.php ${attributes}\n`);
    repository.stage('Child.php', onDisk(CHILD));
    repository.stage('Partly.php', onDisk(child('Partly')));
    repository.write('Partly.php', onDisk(`${child('Partly')}// unstaged\n`));
    expect(repository.commit().status).toBe(0);
    expect(repository.committed('Child.php')).toBe(inGit(FIXED));
    expect(repository.read('Child.php')).toBe(onDisk(FIXED));
    expect(repository.committed('Partly.php')).toBe(inGit(fixed(child('Partly'))));
    expect(repository.read('Partly.php')).toBe(onDisk(`${fixed(child('Partly'))}// unstaged\n`));
    expect(repository.status()).toBe(' M Partly.php\n');
  });
});
