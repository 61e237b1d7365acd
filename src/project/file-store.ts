import { lstatSync, readdirSync, readFileSync, realpathSync, type Stats, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { discoverFiles } from './discovery.ts';
import { folderOf, isNormalized, projectPath } from './paths.ts';
import { isMissing } from './system-error.ts';

/** Where a run gets its files. Paths are relative to the root. */
export interface FileStore {
  /** Those that `list` could not enter. */
  readonly unreadableFolders?: readonly string[];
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

/** The stamp of a path at which there is nothing. */
export const ABSENT = 'absent';

/** A file can change twice within one tick of a file system's clock, and keep its times. */
const TIMESTAMP_RESOLUTION_MS = 2000;

/** What one `lstat` tells. Node's own answer is ten times the size. */
interface Status {
  /** A link is neither. */
  kind: 'file' | 'folder' | undefined;
  stamp: string | undefined;
}

export class DiskStore implements FileStore {
  readonly unreadableFolders: string[] = [];
  private files: readonly string[] | undefined;
  private listed: ReadonlySet<string> | undefined;
  private readonly statuses = new Map<string, Status>();
  private readonly realFolders = new Map<string, boolean>();

  constructor(readonly root: string) {}

  list(): readonly string[] {
    if (!this.files) {
      this.files = discoverFiles(this.root, (folder) => this.unreadableFolders.push(folder));
      this.listed = new Set(this.files);
    }
    return this.files;
  }

  read(path: string): string | undefined {
    try {
      return readFileSync(this.absolute(path), 'latin1');
    } catch (error) {
      if (isMissing(error)) return undefined;
      throw error;
    }
  }

  resolveFile(path: string): string | undefined {
    const { kind, stamp } = this.statusOf(path);
    if (kind === 'folder' || stamp === ABSENT) return undefined;
    // The listing enters no link, so a plain file in it is where it seems to be.
    if (kind === 'file' && (this.listed?.has(path) || this.liesInRealFolder(path))) return path;
    try {
      const real = realpathSync.native(this.absolute(path));
      return statSync(real).isFile() ? projectPath(this.root, real) : undefined;
    } catch {
      return undefined;
    }
  }

  stamp(path: string): string | undefined {
    return this.statusOf(path).stamp;
  }

  entries(folder: string): string[] {
    try {
      return readdirSync(this.absolute(folder));
    } catch {
      return [];
    }
  }

  /** Whether neither it nor a folder above it is a link. */
  isRealFolder(folder: string): boolean {
    if (folder === '.' || folder === '') return true;
    let isReal = this.realFolders.get(folder);
    if (isReal === undefined) {
      isReal = this.liesInRealFolder(folder) && this.statusOf(folder).kind === 'folder';
      this.realFolders.set(folder, isReal);
    }
    return isReal;
  }

  private liesInRealFolder(path: string): boolean {
    return isNormalized(path) && this.isRealFolder(folderOf(path));
  }

  /** `resolve` would cost as much as the `stat` that follows. */
  private absolute(path: string): string {
    return isNormalized(path) ? `${this.root}/${path}` : resolve(this.root, path);
  }

  /** Asked once: a stamp that is older than the bytes read can only make a later run read again. */
  private statusOf(path: string): Status {
    let status = this.statuses.get(path);
    if (!status) {
      status = readStatus(this.absolute(path));
      this.statuses.set(path, status);
    }
    return status;
  }
}

const NO_THROW = { throwIfNoEntry: false } as const;

function readStatus(file: string): Status {
  try {
    const own = lstatSync(file, NO_THROW);
    const kind = own?.isFile() ? 'file' : own?.isDirectory() ? 'folder' : undefined;
    const stats = own && !kind ? statSync(file, NO_THROW) : own;
    return { kind, stamp: stats ? stampOf(stats) : ABSENT };
  } catch {
    return { kind: undefined, stamp: undefined };
  }
}

function stampOf({ size, mtimeMs, ctimeMs, ino }: Stats): string | undefined {
  if (Date.now() - ctimeMs < TIMESTAMP_RESOLUTION_MS) return undefined;
  // The low bits of the times tell enough, and a large number is slow to spell.
  return `${size} ${mtimeMs | 0} ${ctimeMs | 0} ${ino}`;
}
