/** Works out what a fix of the staged text means for the file on disk. */
import { lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { FileDiff } from '../fixing/diff.ts';
import type { PendingWrite } from '../fixing/write.ts';
import { isMissing } from '../project/system-error.ts';
import { Conflict, carryFix } from './merge.ts';

/** Why a file's fix cannot go into its working copy. */
export class Obstacle {
  constructor(
    readonly path: string,
    /** In the staged text. */
    readonly line: number,
    readonly reason: string,
  ) {}
}

/** Gives nothing if the disk needs no change. */
export function planWrite(root: string, fix: FileDiff): PendingWrite | Obstacle | undefined {
  const { path } = fix;
  const before = readWorkingCopy(join(root, path));
  if (before === undefined) return undefined;
  const after = carryFix(fix.before, fix.after, before);
  if (after instanceof Conflict) {
    return new Obstacle(path, after.line, 'the fix and an unstaged edit touch the same line');
  }
  return after === before ? undefined : { path, before, after };
}

/** A file that was deleted, or replaced by a link, has no lines left to fix. */
function readWorkingCopy(file: string): string | undefined {
  try {
    return lstatSync(file).isFile() ? readFileSync(file, 'latin1') : undefined;
  } catch (error) {
    if (isMissing(error)) return undefined;
    throw error;
  }
}
