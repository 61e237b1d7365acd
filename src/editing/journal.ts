/** The record of a fix that spans files, from which the next run finishes it after a kill. */

import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { leavesRoot, projectPath, removeQuietly, UsageError } from '#project';
import { renameOver } from './rename.ts';
import { isTemporaryName, temporaryName } from './temporary-files.ts';

export interface Move {
  path: string;
  temporary: string;
  /** A digest of the text that it is to replace. */
  replaces: string;
}

export function moveFor(path: string, before: string): Move {
  const temporary = posix.join(posix.dirname(path), temporaryName('tmp'));
  return { path, temporary, replaces: digest(before) };
}

export function writeJournal(journal: string, moves: readonly Move[]): void {
  fs.writeFileSync(journal, JSON.stringify(moves), { flag: 'wx' });
}

/**
 * Gives the files that it finished. Where a file was edited or put back since, the rest of the fix
 * is dropped; if that leaves a part of it made, this throws, once.
 */
export function finishJournal(root: string, journal: string): string[] {
  const moves = readJournal(journal);
  const waiting = moves.filter(({ temporary }) => fs.existsSync(join(root, temporary)));
  const made = moves.filter((move) => !waiting.includes(move) && !holdsOldText(root, move));
  const isIntact =
    made.length + waiting.length === moves.length &&
    waiting.every((move) => holdsOldText(root, move));
  const finished = isIntact ? waiting.filter((move) => tryMove(root, move)) : [];
  for (const { temporary } of waiting) removeQuietly(join(root, temporary));
  removeQuietly(journal);
  const done = [...made, ...finished];
  const missing = moves.filter((move) => !done.includes(move));
  if (done.length > 0 && missing.length > 0) {
    throw new UsageError(
      `an interrupted fix is in ${namesOf(done)}, and cannot be finished in ${namesOf(missing)}. ` +
        'Undo it or finish it by hand, then run again.',
    );
  }
  return finished.map(({ path }) => path);
}

/** A journal that was cut short lists nothing: no file is renamed before it is whole. */
function readJournal(journal: string): Move[] {
  try {
    const moves: Move[] = JSON.parse(fs.readFileSync(journal, 'utf8'));
    return moves.filter(({ path, temporary }) => {
      return (
        !leavesRoot(path) && isTemporaryName(temporary) && dirname(temporary) === dirname(path)
      );
    });
  } catch {
    return [];
  }
}

function holdsOldText(root: string, { path, replaces }: Move): boolean {
  const target = join(root, path);
  return (
    fs.existsSync(target) &&
    !isBehindLink(root, path) &&
    digest(fs.readFileSync(target, 'latin1')) === replaces
  );
}

export function isBehindLink(root: string, path: string): boolean {
  return projectPath(root, fs.realpathSync.native(join(root, path))) !== path;
}

export function makeMove(root: string, { path, temporary }: Move): void {
  renameOver(join(root, temporary), join(root, path));
}

function tryMove(root: string, move: Move): boolean {
  try {
    makeMove(root, move);
    return true;
  } catch {
    return false;
  }
}

function namesOf(moves: readonly Move[]): string {
  return moves.map(({ path }) => path).join(', ');
}

function digest(bytes: string): string {
  return createHash('sha1').update(bytes, 'latin1').digest('hex');
}
