/** The built command on a machine that misbehaves. Every file stays whole, and the cause is named. */
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, onTestFinished, test } from 'vitest';
import { PHPLX, projectWith, runPhplx } from '../cli/run-phplx.ts';
import { CHILD, FIXED, SAMPLE } from '../cli/sample.ts';
import { TestRepository } from '../git/test-repository.ts';

const STACK = /^\s+at .+:\d+/m;
const FAULT = /fault of phplx|^\s+at .+:\d+/m;
const BASELINE = 'phplx-baseline.json';
const NO_FINDINGS = { version: 1, findings: [] };
const isWindows = process.platform === 'win32';

/** Every file of the project, scratch files included, but not the cache or git's objects. */
function snapshotOf({ root }: { root: string }): Record<string, string> {
  const paths = readdirSync(root, { recursive: true, encoding: 'utf8' }).filter(
    (path) => !/^\.phplx-cache|^\.git.objects/.test(path) && lstatSync(join(root, path)).isFile(),
  );
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(root, path), 'latin1')]));
}

function start(root: string, line: string) {
  return spawn(process.execPath, [PHPLX, ...line.split(' ')], { cwd: root });
}

/** `script` prepares the shell, and then runs the command as "$@". */
function runInShell(cwd: string, script: string, line: string) {
  const words = ['-c', script, 'sh', process.execPath, PHPLX, ...line.split(' ')];
  return spawnSync('sh', words, { cwd, encoding: 'utf8' });
}

async function endOf(child: ReturnType<typeof start>) {
  child.stdout.resume();
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
  return { status, stderr };
}

function stagedSample(): TestRepository {
  const repository = new TestRepository({
    ...SAMPLE,
    'composer.json': JSON.stringify(SAMPLE['composer.json']),
  });
  repository.git('config', 'core.hooksPath', repository.path('.git/hooks'));
  repository.git('add', '.');
  return repository;
}

describe.skipIf(isWindows)('a disk that takes no more', () => {
  test.each([
    ['fix', 'src/Queued.php: it was not fixed'],
    ['fix --staged', 'src/Queued.php: it was not fixed'],
    ['baseline', `${BASELINE} cannot be written`],
    ['init', 'phplx.schema.json cannot be written'],
    ['new my-rule', 'phplx/local/my-rule.ts cannot be written'],
    ['graph', 'callgraph.json cannot be written'],
    ['hook install', 'pre-commit cannot be changed'],
  ])('%s says so, and changes nothing', (line, message) => {
    const repository = stagedSample();
    repository.write('.git/hooks/pre-commit', '#!/usr/bin/env node\n', 0o755);
    const before = snapshotOf(repository);
    const { status, stderr } = runInShell(repository.root, 'ulimit -f 0; exec "$@"', line);
    expect(stderr).toContain(`${message}: the file would be too large`);
    expect([status, snapshotOf(repository)]).toEqual([2, before]);
  });

  test('output of which only a part fits is an error', () => {
    const script = 'ulimit -f 1; exec "$@" > rules.txt';
    const { status, stderr } = runInShell(projectWith({}).root, script, 'explain');
    expect([status, stderr]).toEqual([2, 'error: cannot print: the file would be too large.\n']);
  });
});

test.each([
  ['fix', 'src/Queued.php', 'src/Queued.php: it was not fixed: it is read-only'],
  ['baseline', BASELINE, `${BASELINE} cannot be written: it is read-only`],
  ['new my-rule', 'phplx.json', 'phplx.json cannot be written: it is read-only'],
])('%s leaves a read-only %s alone', (command, path, message) => {
  const project = projectWith({ ...SAMPLE, [BASELINE]: NO_FINDINGS, 'phplx.json': {} });
  chmodSync(join(project.root, path), 0o444);
  const before = snapshotOf(project);
  const { status, stderr } = runPhplx(project.root, command.split(' '));
  expect(stderr).toContain(message);
  expect([status, snapshotOf(project)]).toEqual([2, before]);
});

// No folder is closed to root.
test.skipIf(isWindows || process.getuid?.() === 0)('a read-only folder is named', () => {
  const project = projectWith(SAMPLE);
  chmodSync(join(project.root, 'src'), 0o555);
  onTestFinished(() => chmodSync(join(project.root, 'src'), 0o755));
  const { status, stderr } = runPhplx(project.root, ['fix']);
  expect(stderr).toContain('src/Queued.php: it was not fixed: permission denied');
  expect([status, project.read('src/Queued.php')]).toEqual([2, CHILD]);
});

describe.skipIf(isWindows)('links', () => {
  test('a loop is not entered, and is named where it is asked for', () => {
    const project = projectWith(SAMPLE);
    symlinkSync('..', join(project.root, 'src/up'));
    symlinkSync('loop.php', join(project.root, 'loop.php'));
    expect(runPhplx(project.root, ['fix']).status).toBe(0);
    expect(project.read('src/Queued.php')).toBe(FIXED);
    expect(runPhplx(project.root, ['fix', 'loop.php'])).toMatchObject({
      status: 2,
      stderr: 'error: loop.php: it is a loop of symbolic links.\n',
    });
  });

  test('nothing is written through one that leaves the project', () => {
    const outside = projectWith({
      'Far.php': CHILD.replace('Queued', 'Far'),
      [BASELINE]: NO_FINDINGS,
    });
    const { root } = projectWith(SAMPLE);
    symlinkSync(outside.root, join(root, 'shared'));
    for (const name of ['Far.php', BASELINE])
      symlinkSync(join(outside.root, name), join(root, name));
    const before = snapshotOf(outside);
    symlinkSync(outside.root, join(root, 'phplx'));
    for (const words of [['baseline'], ['new', 'my-rule']])
      expect(runPhplx(root, words).stderr).toContain('it leads out of the project');
    for (const paths of [[], ['Far.php'], ['shared']])
      expect(runPhplx(root, ['fix', ...paths]).stderr).not.toMatch(FAULT);
    expect(snapshotOf(outside)).toEqual(before);
  });

  test('a baseline behind one keeps the link and its mode', () => {
    const project = projectWith({ ...SAMPLE, 'ci/known.json': NO_FINDINGS });
    const link = join(project.root, BASELINE);
    symlinkSync('ci/known.json', link);
    chmodSync(link, 0o660);
    expect(runPhplx(project.root, ['baseline']).status).toBe(0);
    expect(project.read('ci/known.json')).toContain('src/Queued.php');
    expect([lstatSync(link).isSymbolicLink(), statSync(link).mode & 0o777]).toEqual([true, 0o660]);
  });
});

test('a file that is edited during the run keeps the edit', async () => {
  const project = projectWith(SAMPLE);
  const child = start(project.root, 'fix --interactive');
  // Its question shows that it has read the file.
  await once(child.stderr, 'readable');
  project.write('src/Queued.php', `${CHILD}// edited\n`);
  child.stdin.end('y\n');
  const { status, stderr } = await endOf(child);
  expect(stderr).toContain('src/Queued.php: it was not fixed: it changed on disk during the run');
  expect([status, project.read('src/Queued.php')]).toEqual([2, `${CHILD}// edited\n`]);
});

test('runs at once make each fix once, and leave a cache that holds', async () => {
  const names = Array.from({ length: 40 }, (_, index) => `Queued${index}`);
  const filesFrom = (code: string) =>
    Object.fromEntries(names.map((name) => [`${name}.php`, code.replace('Queued', name)]));
  const project = projectWith({ ...SAMPLE, ...filesFrom(CHILD) });
  const ends = await Promise.all([1, 2, 3].map(() => endOf(start(project.root, 'fix'))));
  expect(ends).toMatchObject([{ status: 0 }, { status: 0 }, { status: 0 }]);
  const expected = projectWith({ ...SAMPLE, 'src/Queued.php': FIXED, ...filesFrom(FIXED) });
  expect(snapshotOf(project)).toEqual(snapshotOf(expected));
  expect(runPhplx(project.root, ['check']).status).toBe(0);
});

test.each([
  ['fix --dry-run', 1],
  ['fix', 0],
  ['fix --interactive', 1],
  ['check --format sarif', 1],
  ['baseline', 0],
  ['dead-code', 1],
  ['graph --output -', 0],
  ['explain', 0],
  ['init', 0],
  ['new my-rule', 0],
  ['hook install', 0],
  ['test', 2],
  ['--help', 0],
])('%s keeps its exit code when both pipes are closed', async (line, expected) => {
  const child = start(stagedSample().root, line);
  for (const stream of [child.stdin, child.stdout, child.stderr]) stream.destroy();
  expect(await once(child, 'exit')).toEqual([expected, null]);
});

test.each([
  ['UTF-16', Buffer.from(`\ufeff${CHILD}`, 'utf16le').toString('latin1')],
  ['conflict markers', CHILD.replace('{\n', '{\n<<<<<<< ours\n=======\n>>>>>>> theirs\n')],
])('a source with %s is named with that cause, and the others are fixed', (cause, bytes) => {
  const project = projectWith({ ...SAMPLE, 'Odd.php': bytes });
  const { status, stderr } = runPhplx(project.root, ['fix']);
  expect(stderr).toMatch(new RegExp(`^Odd.php: .*${cause}`, 'm'));
  expect([status, project.read('Odd.php'), project.read('src/Queued.php')]).toEqual([
    2,
    bytes,
    FIXED,
  ]);
});

describe('a stack', () => {
  test.each(['check', 'explain', 'test'])('of a stray failure in %s needs --debug', (command) => {
    const { root } = projectWith({
      'phplx.json': { plugins: ['./stray.js'] },
      'stray.js': `Promise.reject(new Error('left behind'));
        await new Promise((done) => setTimeout(done));
        export default [];`,
    });
    const { status, stderr } = runPhplx(root, [command]);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/^error: .*left behind.*\n$/)]);
    expect(runPhplx(root, [command, '--debug']).stderr).toMatch(STACK);
  });

  test.skipIf(isWindows)('is not shown, nor phplx blamed, where the current folder is gone', () => {
    const script = 'mkdir gone; cd gone; rmdir ../gone; exec "$@"';
    const { status, stderr } = runInShell(projectWith({}).root, script, 'check');
    expect(stderr).toContain('error: the current folder: it does not exist.');
    expect(status).toBe(2);
  });
});

describe('a staged fix that spans files', () => {
  const MODULE = 'modules/shop';
  const CLASS = `${MODULE}/src/Till.php`;
  const SERVICES = `${MODULE}/shop.services.yml`;
  const TILL = `<?php\nnamespace Drupal\\shop;\nclass Till {\n  function open() { \\Drupal::service('shop.clock'); }\n}\n`;
  const CLOCK = 'services:\n  shop.clock:\n    class: Drupal\\shop\\Clock\n';
  const BOTH = `${CLOCK}  shop.till:\n    class: Drupal\\shop\\Till\n`;

  function stageTill(committedServices: string): TestRepository {
    const repository = new TestRepository({
      'composer.json': '{"require":{"php":"^8.3"}}',
      [`${MODULE}/shop.info.yml`]: 'type: module\n',
      [`${MODULE}/src/Clock.php`]: '<?php\nnamespace Drupal\\shop;\nclass Clock {}\n',
      [SERVICES]: committedServices,
    });
    repository.commitUnchecked();
    repository.stage(CLASS, TILL);
    repository.stage(SERVICES, BOTH);
    return repository;
  }

  test('lands in both, in the index and on disk', () => {
    const repository = stageTill(CLOCK);
    expect(repository.phplx('fix', '--staged', '--unsafe').status).toBe(0);
    expect(repository.staged(CLASS)).toContain('__construct(protected Clock $');
    expect(repository.staged(SERVICES)).toBe(`${BOTH}    arguments: ['@shop.clock']\n`);
    expect(repository.git('diff')).toBe('');
  });

  test('is refused where one of them is not part of the commit', () => {
    const repository = stageTill(BOTH);
    const { status, stdout } = repository.phplx('fix', '--staged', '--unsafe');
    expect(stdout).toContain(`it would also change ${SERVICES}`);
    expect([status, repository.staged(CLASS), repository.read(SERVICES)]).toEqual([1, TILL, BOTH]);
    expect(repository.git('diff')).toBe('');
  });
});
