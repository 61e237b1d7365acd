/**
 * Puts fixed text on disk. Each file is written beside itself and renamed into place, so it is
 * always whole. Files that share a fix go together: a journal lets the next run finish them.
 */
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { leavesRoot, projectPath } from '../project/paths.ts';
import { causeOf, errorCode } from '../project/system-error.ts';

export interface PendingWrite {
  path: string;
  before: string;
  after: string;
}

export interface WriteFailure {
  path: string;
  reason: string;
}

interface Move {
  path: string;
  temporary: string;
  /** A digest of the text that it is to replace. */
  replaces: string;
}

const LEFTOVER = /(?:^|\/)\.phplx-(\d+)-\w+\.(?:tmp|journal)$/;
let sequence = 0;

/** Writes all of the files or none. */
export function writeTogether(root: string, writes: readonly PendingWrite[]): WriteFailure[] {
  const moves = writes.map(({ path, before }) => ({
    path,
    temporary: posix.join(posix.dirname(path), scratchName('tmp')),
    replaces: digest(before),
  }));
  const journal = join(root, scratchName('journal'));
  const moved: PendingWrite[] = [];
  let current = writes[0] as PendingWrite;
  try {
    for (const [index, { temporary }] of moves.entries()) {
      current = writes[index] as PendingWrite;
      stage(root, current, temporary);
    }
    for (current of writes) checkUnchanged(root, current);
    if (moves.length > 1) fs.writeFileSync(journal, JSON.stringify(moves), { flag: 'wx' });
    for (const [index, { temporary, path }] of moves.entries()) {
      current = writes[index] as PendingWrite;
      fs.renameSync(join(root, temporary), join(root, path));
      moved.push(current);
    }
    if (moves.length > 1) fs.rmSync(journal);
    return [];
  } catch (error) {
    for (const file of [journal, ...moves.map(({ temporary }) => join(root, temporary))])
      remove(file);
    for (const { path, before, after } of moved)
      writeTogether(root, [{ path, before: after, after: before }]);
    return writes.map(({ path }) => ({
      path,
      reason: `it was not fixed: ${path === current.path ? causeOf(error) : `its fix needs ${current.path} too`}`,
    }));
  }
}

function stage(root: string, { path, after }: PendingWrite, temporary: string): void {
  const target = join(root, path);
  if (projectPath(root, fs.realpathSync.native(target)) !== path)
    throw new Error('it is reached through a link');
  const { mode, uid, gid } = fs.statSync(target);
  // A rename would replace a file that its owner has protected.
  if ((mode & 0o222) === 0) throw new Error('it is read-only');
  fs.accessSync(target, fs.constants.W_OK);
  const descriptor = fs.openSync(join(root, temporary), 'wx', 0o600);
  try {
    fs.writeFileSync(descriptor, after, 'latin1');
    keepOwner(descriptor, uid, gid);
    fs.fchmodSync(descriptor, mode & 0o7777);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Only root can give a file away; for anyone else the file becomes their own, as with an editor. */
function keepOwner(descriptor: number, uid: number, gid: number): void {
  try {
    fs.fchownSync(descriptor, uid, gid);
  } catch (error) {
    if (!['EPERM', 'EINVAL', 'ENOTSUP'].includes(errorCode(error) ?? '')) throw error;
  }
}

/** Another run may have made the same fix, which is no conflict. */
function checkUnchanged(root: string, { path, before, after }: PendingWrite): void {
  const now = fs.readFileSync(join(root, path), 'latin1');
  if (now !== before && now !== after) throw new Error('it changed on disk during the run');
}

/** Finishes what a killed run began, and removes its scratch files. Gives the files it finished. */
export function recoverWrites(root: string, files: readonly string[]): string[] {
  const journals = fs
    .readdirSync(root)
    .filter((name) => name.endsWith('.journal') && isAbandoned(name));
  const finished = journals.flatMap((name) => finishJournal(root, join(root, name)));
  for (const path of files) {
    if (path.endsWith('.tmp') && isAbandoned(path)) remove(join(root, path));
  }
  return finished;
}

function finishJournal(root: string, journal: string): string[] {
  const waiting = readJournal(journal).filter(({ temporary }) =>
    fs.existsSync(join(root, temporary)),
  );
  const finished = waiting.filter(({ path, temporary, replaces }) => {
    const target = join(root, path);
    const isSafe =
      fs.existsSync(target) && projectPath(root, fs.realpathSync.native(target)) === path;
    const isUntouched = isSafe && digest(fs.readFileSync(target, 'latin1')) === replaces;
    if (isUntouched) fs.renameSync(join(root, temporary), target);
    return isUntouched;
  });
  remove(journal);
  return finished.map(({ path }) => path);
}

/** A journal that was cut short lists nothing: no file is renamed before it is whole. */
function readJournal(journal: string): Move[] {
  try {
    const moves: Move[] = JSON.parse(fs.readFileSync(journal, 'utf8'));
    return moves.filter(({ path, temporary }) => {
      return !leavesRoot(path) && LEFTOVER.test(temporary) && dirname(temporary) === dirname(path);
    });
  } catch {
    return [];
  }
}

function isAbandoned(path: string): boolean {
  const pid = Number(LEFTOVER.exec(path)?.[1]);
  if (!pid) return false;
  try {
    return !process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'ESRCH';
  }
}

function scratchName(ending: string): string {
  return `.phplx-${process.pid}-${Date.now().toString(36)}${sequence++}.${ending}`;
}

function digest(bytes: string): string {
  return createHash('sha1').update(bytes, 'latin1').digest('hex');
}

function remove(file: string): void {
  try {
    fs.rmSync(file);
  } catch {
    // It was never made, or the folder is closed to us; the next run tries again.
  }
}
