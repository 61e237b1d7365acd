import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { fixCommand } from '../../src/cli/fix-command-line.ts';
import { PHPLX, projectWith, runPhplx } from './run-phplx.ts';
import { BROKEN, CHILD, FIXED, RULE, SAMPLE } from './sample.ts';

describe('check, fix and migrate', () => {
  test('check prints findings, sums up on standard error, and writes nothing', () => {
    const project = projectWith(SAMPLE);
    const { status, stdout, stderr } = runPhplx(project.root, ['check', '--no-cache']);
    expect(stdout).toBe(
      `src/Queued.php:4:14  ${RULE}\n` +
        '  Queued::send() overrides Mailer::send() without #[Override].\n' +
        '  4 |     function send() {}\n    |              ^^^^\n  Has a safe fix.\n\n',
    );
    expect(stderr).toContain('To make 1 safe fix: phplx fix --no-cache');
    expect([status, project.read('src/Queued.php')]).toEqual([1, CHILD]);
  });

  test('--dry-run prints a patch that git applies', () => {
    const project = projectWith(SAMPLE);
    const { status, stdout } = runPhplx(project.root, ['fix', '--dry-run']);
    expect([status, project.read('src/Queued.php')]).toEqual([1, CHILD]);
    execFileSync('git', ['apply'], { cwd: project.root, input: stdout });
    expect(project.read('src/Queued.php')).toBe(FIXED);
  });

  test('fix, from a sub-folder, keeps to the paths it is given', () => {
    const other = CHILD.replace('Queued', 'Other');
    const project = projectWith({ ...SAMPLE, 'src/Other.php': other });
    const { status, stdout } = runPhplx(join(project.root, 'src'), ['fix', 'Queued.php']);
    expect([status, stdout]).toEqual([0, '']);
    expect([project.read('src/Queued.php'), project.read('src/Other.php')]).toEqual([FIXED, other]);
  });

  test.each([['migrate'], ['fix --skip attributes'], ['fix --php-version 8.2']])(
    '%s leaves a missing Override alone',
    (line) => {
      const project = projectWith(SAMPLE);
      expect(runPhplx(project.root, line.split(' ')).status).toBe(0);
      expect(project.read('src/Queued.php')).toBe(CHILD);
    },
  );

  test('a file that does not parse is named with its line, and the others are fixed', () => {
    const project = projectWith({ ...SAMPLE, 'src/Broken.php': BROKEN });
    const { status, stdout, stderr } = runPhplx(project.root, ['fix', '--format', 'json']);
    expect(stderr).toContain('src/Broken.php: syntax error on line 3');
    expect(JSON.parse(stdout)).toEqual({
      version: 1,
      findings: [],
      changes: [
        { file: 'src/Queued.php', rules: [RULE], diff: expect.stringContaining('+    #[') },
      ],
      skipped: [{ file: 'src/Broken.php', reason: expect.stringContaining('line 3') }],
    });
    expect([status, project.read('src/Queued.php')]).toEqual([2, FIXED]);
  });

  test('a finding in JSON has the keys of the contract', () => {
    const { stdout } = runPhplx(projectWith(SAMPLE).root, ['check', '--format=json']);
    const message = 'Queued::send() overrides Mailer::send() without #[Override].';
    expect(JSON.parse(stdout).findings).toEqual([
      {
        rule: RULE,
        file: 'src/Queued.php',
        line: 4,
        column: 14,
        message,
        fix: 'safe',
        refusal: null,
      },
    ]);
  });

  test('--staged judges the index, within the configured paths', () => {
    const project = projectWith({
      ...SAMPLE,
      'phplx.json': { paths: ['src'] },
      'lib/Other.php': CHILD.replace('Queued', 'Other'),
    });
    execFileSync('git', ['init', '-q'], { cwd: project.root });
    execFileSync('git', ['add', '.'], { cwd: project.root });
    project.write('src/Queued.php', FIXED);
    const { stdout } = runPhplx(project.root, ['check', '--staged', '--format', 'json']);
    expect(JSON.parse(stdout).findings).toMatchObject([{ file: 'src/Queued.php' }]);
  });

  test('a reader that closes the pipe causes no error', async () => {
    const child = spawn(process.execPath, [PHPLX, 'check'], { cwd: projectWith(SAMPLE).root });
    child.stdout.destroy();
    const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
    expect(stderr).not.toMatch(/error/i);
    expect(status).toBe(1);
  });

  test('control characters in names and code are shown, not obeyed', () => {
    const project = projectWith({
      ...SAMPLE,
      'src/a\x1b[2J\n.php': '<?php class Odd extends Mailer { function send() {} } // \x1b[31m',
      'src/b\x07.php': BROKEN,
    });
    const { stdout, stderr } = runPhplx(project.root, ['check']);
    expect(stdout).toContain('src/a\\x1b[2J\\x0a.php:1:43');
    expect(stderr).toContain('src/b\\x07.php');
    expect(stdout + stderr).not.toMatch(/[^\n\P{Cc}]/u);
  });
});

describe('misuse', () => {
  test.each([
    ['chek', {}, 'Did you mean check?'],
    ['fix --dryrun', {}, 'Did you mean --dry-run?'],
    ['check --format serif', {}, 'Did you mean "sarif"?'],
    ['check --only missing-overide', {}, `Did you mean "${RULE}"?`],
    ['check --php-version 9', {}, 'Give one from 5.0'],
    ['check nowhere', {}, 'nowhere: it does not exist'],
    ['fix -i --stdin-filename a.php', {}, 'cannot be used with'],
    ['fix src --stdin-filename a.php', {}, 'give no paths'],
    ['check', { settings: { drupl: {} } }, 'Did you mean "drupal"?'],
    ['check', { settings: { migrate: {} } }, 'that pack has no settings'],
    ['check', { exlude: [] }, 'Did you mean "exclude"?'],
  ])('%s with %j', (line, config, message) => {
    const project = projectWith({ ...SAMPLE, 'phplx.json': config });
    const { status, stdout, stderr } = runPhplx(project.root, line.split(' '));
    expect(stderr).toContain(message);
    expect([status, stdout]).toEqual([2, '']);
  });
});

describe('--stdin-filename', () => {
  const filter = (root: string, name: string, input: string, command = 'fix') =>
    runPhplx(root, [command, '--stdin-filename', name], { input, encoding: 'latin1' });

  test('fix prints the fixed bytes of a file that need not exist, and writes nothing', () => {
    const project = projectWith(SAMPLE);
    const asSaved = (code: string) =>
      `${code.replace('Queued', 'Fresh')}// caf\xe9`.replaceAll('\n', '\r\n');
    const { status, stdout } = filter(project.root, 'src/new/Fresh.php', asSaved(CHILD));
    expect([status, stdout]).toEqual([0, asSaved(FIXED)]);
    expect(() => project.read('src/new/Fresh.php')).toThrow();
    expect(project.read('src/Queued.php')).toBe(CHILD);
  });

  test('check judges the input, not the file on disk', () => {
    const { root } = projectWith(SAMPLE);
    expect(
      filter(root, 'src/Queued.php', `${CHILD.replace('\n', '\n\n')}`, 'check').stdout,
    ).toContain('src/Queued.php:5:14');
  });

  test.each([
    ['does not parse', 'src/Queued.php', BROKEN, 2],
    ['is excluded', 'old/Old.php', CHILD.replace('Queued', 'Old'), 0],
  ])('text that %s comes back as it is', (_, name, input, status) => {
    const { root } = projectWith({ ...SAMPLE, 'phplx.json': { exclude: ['old'] } });
    expect(filter(root, name, input)).toMatchObject({ status, stdout: input });
  });

  test('what is left goes to standard error', () => {
    const words = [
      'fix',
      '--stdin-filename',
      'src/Queued.php',
      '--only',
      RULE,
      '--php-version',
      '7.4',
    ];
    const run = runPhplx(projectWith(SAMPLE).root, words, { input: CHILD });
    expect(run).toMatchObject({
      status: 1,
      stdout: CHILD,
      stderr: expect.stringContaining('No fix'),
    });
  });
});

test("the suggested command keeps the user's paths and flags", () => {
  const words = ['check', 'check', "it's", '--format', 'json', '--only=a', '--', '--dry-run'];
  expect(fixCommand(words)).toBe("phplx fix check 'it'\\''s' --only=a -- --dry-run");
});

test.each([[['--stdin-filename', 'A.php', '-']], [['--stdin-filename=A.php']]])(
  'the command suggested after %j is one that writes',
  (words) => {
    expect(fixCommand(['fix', ...words, '--dry-run'])).toBe('phplx fix A.php');
  },
);
