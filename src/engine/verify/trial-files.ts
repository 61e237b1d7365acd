/** Puts one choice of fixes after another on disk, and can always put the user's own text back. */

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isRunning, replaceFile, writeTogether } from '#editing';
import { digestOfFile, privateFolder, removeQuietly, UsageError } from '#project';
import { toBytes, toText } from '#syntax';
import type { Change } from '../result.ts';

/** By path: the user's text, and a digest of each text that phplx has put in its place. */
type Backup = Record<string, { original: string; digests: string[] }>;

export class TrialFiles {
  private readonly onDisk = new Map<string, string>();
  private readonly backup: Backup = {};

  constructor(private readonly root: string) {}

  /** Makes the files hold exactly these changes. Throws if one cannot be written, or someone else has changed it. */
  apply(changes: readonly Change[]): void {
    for (const { file, diff } of changes) {
      this.backup[file] ??= { original: diff.before, digests: [] };
      this.backup[file].digests.push(digestOfFile(diff.after));
    }
    const file = backupFileOf(this.root);
    if (file)
      replaceFile(
        file,
        Buffer.from(JSON.stringify({ pid: process.pid, backup: this.backup })),
        0o600,
      );

    const wanted = new Map(changes.map(({ file, diff }) => [file, diff.after]));
    const writes = Object.entries(this.backup)
      .map(([path, { original }]) => ({
        path,
        before: this.onDisk.get(path) ?? original,
        after: wanted.get(path) ?? original,
      }))
      .filter(({ before, after }) => before !== after);
    const failures = writes.length > 0 ? writeTogether(this.root, writes) : [];
    const [failure] = failures.filter(({ reason }) => !reason.endsWith(' too')).concat(failures);
    if (failure)
      throw new UsageError(`${failure.path}: ${toText(failure.reason)}. No fix was kept.`);
    for (const { path, after } of writes) this.onDisk.set(path, after);
  }

  /** What is on disk stays. */
  keep(): void {
    const file = backupFileOf(this.root);
    if (file) removeQuietly(file);
  }

  takeBack(): void {
    restore(this.root, this.backup);
    this.keep();
  }
}

/** Takes back the fixes of a run that was killed before it had verified them. Gives their files. */
export function recoverTrial(root: string): string[] {
  const file = backupFileOf(root);
  if (!file || !existsSync(file)) return [];
  const { pid, backup }: { pid: number; backup: Backup } = JSON.parse(readFileSync(file, 'utf8'));
  if (pid !== process.pid && isRunning(pid)) return [];
  const restored = restore(root, backup);
  removeQuietly(file);
  return restored;
}

/** A file that holds none of phplx's texts has been edited since, and stays as it is. */
function restore(root: string, backup: Backup): string[] {
  return Object.entries(backup).flatMap(([path, { original, digests }]) => {
    const now = existsSync(join(root, path)) ? readFileSync(join(root, path), 'latin1') : undefined;
    if (now === undefined || !digests.includes(digestOfFile(now))) return [];
    return writeTogether(root, [{ path, before: now, after: original }]).length === 0 ? path : [];
  });
}

/** Outside the project, where the command cannot clean it away, and no checkout can bring one along. */
function backupFileOf(root: string): string | undefined {
  const folder = privateFolder();
  return folder && join(folder, `verify-${digestOfFile(toBytes(root))}.json`);
}
