/** Tells when files of a project change on disk. It watches each folder that holds any, and not `vendor/`, which is large. */

import fs, { type FSWatcher } from 'node:fs';
import { join, posix } from 'node:path';
import type { Project } from '#project';
import { errorCode, folderOf, foldersAround, isMissing, isWithin, leavesRoot } from '#project';

/** A checkout changes many files in a row, and they should be taken together. */
const QUIET_MS = 80;
const NOT_WATCHED = /(?:^|\/)(?:\.git|\.phplx-cache|node_modules)$/;

export class DiskWatcher {
  private readonly watchers = new Map<string, FSWatcher>();
  private readonly changed = new Set<string>();
  private timer: NodeJS.Timeout | undefined;

  /** `onProblem` hears, once, that the system allows no more watches. */
  constructor(
    private readonly root: string,
    private readonly onChange: (paths: string[]) => void,
    private onProblem?: (sentence: string) => void,
  ) {
    this.watch('');
  }

  /** Call it whenever the project has been opened anew. */
  follow({ files, packages, configPath }: Project): void {
    const folders = new Set([
      ...files.map(folderOf),
      ...packages.map(({ vendorFolder }) => `${vendorFolder}/composer`),
    ]);
    for (const folder of folders) foldersAround(folder).forEach(this.watch, this);
    this.watch(folderOf(configPath));
  }

  private watch(folder: string): void {
    if (this.watchers.has(folder)) return;
    try {
      const watcher = fs.watch(join(this.root, folder), (_event, name) =>
        this.note(posix.join(folder, name ?? '')),
      );
      this.watchers.set(
        folder,
        watcher.on('error', () => this.forget(folder)),
      );
    } catch (error) {
      if (isMissing(error) || errorCode(error) === 'EACCES') return;
      this.onProblem?.(
        `Changes in ${folder}/ and further folders are not noticed, since the system allows no more watches.`,
      );
      this.onProblem = undefined;
    }
  }

  private note(path: string): void {
    if (NOT_WATCHED.test(path) || (leavesRoot(path) && !path.endsWith('.json'))) return;
    // A folder that was removed and made again needs a new watch, and a new one has no file yet to show it.
    for (const folder of this.watchers.has(path) ? [...this.watchers.keys()] : [])
      if (isWithin(folder, path) && folder !== '') this.forget(folder);
    if (!leavesRoot(path) && isFolder(join(this.root, path))) this.watch(path);
    this.changed.add(path);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      const paths = [...this.changed];
      this.changed.clear();
      this.onChange(paths);
    }, QUIET_MS);
  }

  private forget(folder: string): void {
    this.watchers.get(folder)?.close();
    this.watchers.delete(folder);
  }
}

function isFolder(path: string): boolean {
  try {
    return fs.lstatSync(path).isDirectory();
  } catch {
    return false;
  }
}
