import { spawnSync } from 'node:child_process';
import {
  chmodSync,
  chownSync,
  lstatSync,
  readdirSync,
  rmSync,
  statSync,
  symlinkSync,
  utimesSync,
} from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { recoverWrites, writeTogether } from '../../src/editing/write.ts';
import { fix, SAFE_FIXES } from '../../src/engine/index.ts';
import { saveChanges } from '../../src/engine/save.ts';
import type { Sandbox } from '../../src/testing/sandbox.ts';
import { errorsOf, packOf, rename } from '../engine/toy-pack.ts';
import { projectIn, sandboxOf } from '../project/sandboxes.ts';
import { openSession } from '../sessions.ts';

const OLD = { 'a.php': 'old', 'b.php': 'old' };
const NEW = { 'a.php': 'new', 'b.php': 'new' };
const WRITES = Object.keys(OLD).map((path) => ({ path, before: 'old', after: 'new' }));

/** Scratch files show up here too. */
function contentsOf(sandbox: Sandbox): Record<string, string> {
  return Object.fromEntries(readdirSync(sandbox.root).map((name) => [name, sandbox.read(name)]));
}

async function fixInMemory(sandbox: Sandbox) {
  const session = await openSession(projectIn(sandbox), { packs: [packOf([rename('a', 'b')])] });
  return fix(session, { accepts: SAFE_FIXES });
}

test('files keep their mode, and no scratch file is left', () => {
  const sandbox = sandboxOf(OLD);
  chmodSync(join(sandbox.root, 'a.php'), 0o751);
  expect(writeTogether(sandbox.root, WRITES)).toEqual([]);
  expect(contentsOf(sandbox)).toEqual(NEW);
  expect(statSync(join(sandbox.root, 'a.php')).mode & 0o777).toBe(0o751);
});

test.each<[string, (sandbox: Sandbox) => void]>([
  ['it is read-only', ({ root }) => chmodSync(join(root, 'b.php'), 0o444)],
  ['it changed on disk during the run', (sandbox) => sandbox.write('b.php', 'edited')],
  ['it does not exist', ({ root }) => rmSync(join(root, 'b.php'))],
  [
    'it is reached through a link',
    ({ root }) => {
      rmSync(join(root, 'b.php'));
      symlinkSync(join(sandboxOf(OLD).root, 'b.php'), join(root, 'b.php'));
    },
  ],
])('neither file is written if of one %s', (cause, disturb) => {
  const sandbox = sandboxOf(OLD);
  disturb(sandbox);
  const before = contentsOf(sandbox);
  expect(writeTogether(sandbox.root, WRITES)).toEqual([
    { path: 'a.php', reason: 'it was not fixed: its fix needs b.php too' },
    { path: 'b.php', reason: `it was not fixed: ${cause}` },
  ]);
  expect(contentsOf(sandbox)).toEqual(before);
});

test('a file that cannot be saved does not hold back an unrelated one', async () => {
  const sandbox = sandboxOf({ 'f.php': '<?php a();', 'g.php': '<?php a();' });
  const result = await fixInMemory(sandbox);
  sandbox.write('f.php', 'edited');
  const saved = saveChanges(sandbox.root, result);
  expect(contentsOf(sandbox)).toEqual({ 'f.php': 'edited', 'g.php': '<?php b();' });
  expect(saved.changes.map(({ file }) => file)).toEqual(['g.php']);
  expect(errorsOf(saved)).toEqual([expect.stringMatching(/^f.php: .*changed on disk/)]);
});

test('a link is followed within the project, once, and never out of it', async () => {
  const outside = sandboxOf({ 'f.php': '<?php a();' });
  const sandbox = sandboxOf({ 'real.php': '<?php a();' });
  symlinkSync('real.php', join(sandbox.root, 'inner.php'));
  symlinkSync(join(outside.root, 'f.php'), join(sandbox.root, 'outer.php'));
  symlinkSync('nowhere.php', join(sandbox.root, 'dangling.php'));
  const saved = saveChanges(sandbox.root, await fixInMemory(sandbox));
  expect([saved.changes.map(({ file }) => file), saved.skipped]).toEqual([['real.php'], []]);
  expect(lstatSync(join(sandbox.root, 'inner.php')).isSymbolicLink()).toBe(true);
  expect([sandbox.read('inner.php'), outside.read('f.php')]).toEqual(['<?php b();', '<?php a();']);
});

describe('trouble in the middle of a write', () => {
  function writeUntil(call: string, numbers: string, what: string, sandbox = sandboxOf(OLD)) {
    const script = fileURLToPath(new URL('troubled-writer.ts', import.meta.url));
    const command = ['--import', 'tsx', script, sandbox.root, call, numbers, what];
    return { sandbox, ...spawnSync(process.execPath, command, { encoding: 'utf8' }) };
  }

  const recover = (sandbox: Sandbox) => recoverWrites(sandbox.root, projectIn(sandbox).files);

  test.each(['writeFileSync', 'renameSync'])('a full disk in %s is rolled back', (call) => {
    const { sandbox, stdout } = writeUntil(call, '2', 'ENOSPC');
    expect(stdout).toContain('the disk is full');
    expect(contentsOf(sandbox)).toEqual(OLD);
  });

  test('a kill before the first rename leaves only scratch files, which the next run removes', () => {
    const { sandbox, signal } = writeUntil('writeFileSync', '2', 'kill');
    expect(signal).toBe('SIGKILL');
    expect(recover(sandbox)).toEqual([]);
    expect(contentsOf(sandbox)).toEqual(OLD);
  });

  test('a kill between two renames is finished by the next run', () => {
    const { sandbox } = writeUntil('renameSync', '2', 'kill');
    expect(contentsOf(sandbox)).toMatchObject({ 'a.php': 'new', 'b.php': 'old' });
    expect(recover(sandbox)).toEqual(['b.php']);
    expect(contentsOf(sandbox)).toEqual(NEW);
  });

  test('but not over an edit that was made since, and the half that is made is named', () => {
    const { sandbox } = writeUntil('renameSync', '2', 'kill');
    sandbox.write('b.php', 'edited');
    expect(() => recover(sandbox)).toThrow('is in a.php, and cannot be finished in b.php');
    expect(contentsOf(sandbox)).toEqual({ 'a.php': 'new', 'b.php': 'edited' });
  });

  test('nor once the first half has been put back', () => {
    const { sandbox } = writeUntil('renameSync', '2', 'kill');
    sandbox.write('a.php', 'old');
    expect(recover(sandbox)).toEqual([]);
    expect(contentsOf(sandbox)).toEqual(OLD);
  });

  test('a fix that had not begun is dropped whole if one of its files was edited since', () => {
    const { sandbox } = writeUntil('renameSync', '1', 'kill');
    sandbox.write('b.php', 'edited');
    expect(recover(sandbox)).toEqual([]);
    expect(contentsOf(sandbox)).toEqual({ 'a.php': 'old', 'b.php': 'edited' });
  });

  test('what cannot be rolled back is said to be half made, and the next run finishes it', () => {
    const { sandbox, stdout } = writeUntil('renameSync', '2,3', 'ENOSPC');
    expect(stdout).toContain('its fix is half made');
    expect(recover(sandbox)).toEqual(['b.php']);
    expect(contentsOf(sandbox)).toEqual(NEW);
  });

  // Only root can set this up.
  test.runIf(process.getuid?.() === 0)('a file that cannot keep its owner keeps its group', () => {
    const sandbox = sandboxOf(OLD);
    chownSync(join(sandbox.root, 'a.php'), 33, 33);
    writeUntil('fchownSync', '1', 'EPERM', sandbox);
    expect(contentsOf(sandbox)).toEqual(NEW);
    expect(statSync(join(sandbox.root, 'a.php'))).toMatchObject({ uid: 0, gid: 33 });
  });

  test('scratch files stay only while their run can be alive', () => {
    const alive = `.phplx-${process.ppid}-a.tmp`;
    const aged = `.phplx-${process.ppid}-b.tmp`;
    const ofAnEarlierContainer = `.phplx-${process.pid}-a.tmp`;
    const sandbox = sandboxOf({ [alive]: 'new', [aged]: 'new', [ofAnEarlierContainer]: 'new' });
    utimesSync(join(sandbox.root, aged), 0, 0);
    recover(sandbox);
    expect(contentsOf(sandbox)).toEqual({ [alive]: 'new' });
  });
});
