/**
 * Puts fixed text on disk. Each file is written beside itself and renamed into place, so it is
 * always whole. Files that share a fix go together: a journal lets the next run finish them.
 */
import * as fs from 'node:fs';
import { join } from 'node:path';
import { causeOf, removeQuietly } from '#project';
import { toBytes } from '#syntax';
import { finishJournal, isBehindLink, makeMove, moveFor, writeJournal } from './journal.ts';
import { isAbandoned, requireWritable, temporaryName, writeTemporary } from './temporary-files.ts';

export interface PendingWrite {
  path: string;
  before: string;
  after: string;
}

export interface WriteFailure {
  path: string;
  reason: string;
}

/** Writes all of the files or none. */
export function writeTogether(root: string, writes: readonly PendingWrite[]): WriteFailure[] {
  const steps = writes.map((write) => ({ write, move: moveFor(write.path, write.before) }));
  const moves = steps.map(({ move }) => move);
  const journal = join(root, temporaryName('journal'));
  const moved: PendingWrite[] = [];
  let current = steps[0] as (typeof steps)[number];
  try {
    for (current of steps) writeBesideTarget(root, current.write, current.move.temporary);
    for (current of steps) requireUnchanged(root, current.write);
    if (moves.length > 1) writeJournal(journal, moves);
    for (current of steps) {
      makeMove(root, current.move);
      moved.push(current.write);
    }
    if (moves.length > 1) removeQuietly(journal);
    return [];
  } catch (error) {
    const isUndone = moved.every((write) => undo(root, write));
    // What cannot be undone is left as a kill leaves it.
    if (isUndone) {
      removeQuietly(journal);
      for (const { temporary } of moves) removeQuietly(join(root, temporary));
    }
    return failuresOf(writes, current.write, error, isUndone);
  }
}

function writeBesideTarget(root: string, { path, after }: PendingWrite, temporary: string): void {
  const target = join(root, path);
  if (isBehindLink(root, path)) throw new Error('it is reached through a link');
  requireWritable(target);
  writeTemporary(join(root, temporary), Buffer.from(after, 'latin1'), fs.statSync(target));
}

/** Another run may have made the same fix, which is no conflict. */
function requireUnchanged(root: string, { path, before, after }: PendingWrite): void {
  const now = fs.readFileSync(join(root, path), 'latin1');
  if (now !== before && now !== after) throw new Error('it changed on disk during the run');
}

function undo(root: string, { path, before, after }: PendingWrite): boolean {
  return writeTogether(root, [{ path, before: after, after: before }]).length === 0;
}

function failuresOf(
  writes: readonly PendingWrite[],
  failedWrite: PendingWrite,
  error: unknown,
  isUndone: boolean,
): WriteFailure[] {
  const outcome = isUndone
    ? 'it was not fixed'
    : 'its fix is half made, for the next run to finish';
  return writes.map(({ path }) => {
    const cause =
      path === failedWrite.path ? causeOf(error) : `its fix needs ${failedWrite.path} too`;
    return { path, reason: toBytes(`${outcome}: ${cause}`) };
  });
}

/** Finishes what a killed run began, and removes its scratch files. Gives the files it finished. */
export function recoverWrites(root: string, files: readonly string[]): string[] {
  const abandoned = (paths: readonly string[], ending: string) =>
    paths
      .filter((path) => path.endsWith(ending))
      .map((path) => join(root, path))
      .filter(isAbandoned);
  const journals = abandoned(fs.readdirSync(root), '.journal');
  const finished = journals.flatMap((journal) => finishJournal(root, journal));
  abandoned(files, '.tmp').forEach(removeQuietly);
  return finished;
}
