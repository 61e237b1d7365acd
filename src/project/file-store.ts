import { lstatSync, readdirSync, readFileSync, realpathSync, type Stats, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { discoverFiles } from './discovery.ts';
import { projectPath } from './paths.ts';
import { isMissing } from './system-error.ts';

/** Where a run gets its files. Paths are relative to the root. */
export interface FileStore {
  /** Every file of the project, sorted. `vendor/` may be among them. */
  list(): readonly string[];
  /** Bytes, or nothing for a file that does not exist. Throws if it cannot be read. */
  read(path: string): string | undefined;
  /** The path with links followed, or nothing if that is not a file. */
  resolveFile(path: string): string | undefined;
  /** The names in a folder. */
  entries(folder: string): string[];
  /**
   * A cheap token that differs whenever the file's bytes, or a folder's names, may differ. Nothing
   * where only reading it can tell.
   */
  stamp(path: string): string | undefined;
}

/** A file can change twice within one tick of a file system's clock, and keep its times. */
const CLOCK_GRAIN_MS = 2000;

export class DiskStore implements FileStore {
  private files: readonly string[] | undefined;
  /** For each listed file, `null` until it is asked for. */
  private stats = new Map<string, Stats | null | undefined>();

  constructor(readonly root: string) {}

  list(): readonly string[] {
    if (!this.files) {
      this.files = discoverFiles(this.root);
      this.stats = new Map(this.files.map((path) => [path, null]));
    }
    return this.files;
  }

  read(path: string): string | undefined {
    try {
      return readFileSync(resolve(this.root, path), 'latin1');
    } catch (error) {
      if (isMissing(error)) return undefined;
      throw error;
    }
  }

  resolveFile(path: string): string | undefined {
    // The listing enters no link, so a plain file in it is where it seems to be.
    if (this.listedStats(path)?.isFile()) return path;
    try {
      const real = realpathSync.native(resolve(this.root, path));
      return statSync(real).isFile() ? projectPath(this.root, real) : undefined;
    } catch {
      return undefined;
    }
  }

  stamp(path: string): string | undefined {
    try {
      const listed = this.listedStats(path);
      const stats = listed?.isFile()
        ? listed
        : statSync(resolve(this.root, path), { throwIfNoEntry: false });
      if (!stats) return 'absent';
      const { size, mtimeMs, ctimeMs, ino } = stats;
      return Date.now() - ctimeMs < CLOCK_GRAIN_MS
        ? undefined
        : `${size} ${mtimeMs} ${ctimeMs} ${ino}`;
    } catch {
      return undefined;
    }
  }

  entries(folder: string): string[] {
    try {
      return readdirSync(resolve(this.root, folder));
    } catch {
      return [];
    }
  }

  private listedStats(path: string): Stats | undefined {
    try {
      if (this.stats.get(path) === null) this.stats.set(path, lstatSync(`${this.root}/${path}`));
    } catch {
      this.stats.delete(path);
    }
    return this.stats.get(path) ?? undefined;
  }
}
