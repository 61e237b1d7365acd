/** Works out what a fix of the staged text means for the file on disk. */
import { lstatSync, readFileSync } from 'node:fs';
import { isMissing } from '#project';
import { Conflict, Merge } from './merge.ts';
import { MergeCheck } from './merge-check.ts';

/** Why a file's fix cannot go into its working copy. */
export class MergeFailure {
  constructor(
    /** In the staged text. */
    readonly line: number,
    readonly reason: string,
  ) {}
}

/** A file that was deleted, or replaced by a link, has no lines left to fix. */
export function readWorkingCopy(file: string): string | undefined {
  try {
    return lstatSync(file).isFile() ? readFileSync(file, 'latin1') : undefined;
  } catch (error) {
    if (isMissing(error)) return undefined;
    throw error;
  }
}

/** The working copy with both the fix and its unstaged edits. */
export function mergeFixIntoWorkingCopy(
  staged: string,
  fixed: string,
  working: string,
): string | MergeFailure {
  if (working === staged || working === fixed) return fixed;
  const merge = new Merge(staged, fixed, working);
  const merged = checkedResult(merge);
  return merged instanceof MergeFailure && merge.isAlreadyFixed ? working : merged;
}

function checkedResult(merge: Merge): string | MergeFailure {
  const merged = merge.result();
  if (merged instanceof Conflict) {
    return new MergeFailure(merged.line, 'the fix and an unstaged edit touch the same line');
  }
  if (!merge.hasUnstagedEdits) return merged;
  const check = new MergeCheck(merge);
  const problem = check.problemWith(merged);
  if (!problem) return merged;
  const withImports = merge.result(check.importsStillNeeded(merged)) as string;
  if (!check.problemWith(withImports)) return withImports;
  return new MergeFailure(
    merge.firstFixedLine,
    `together with an unstaged edit, the fix ${problem}`,
  );
}
