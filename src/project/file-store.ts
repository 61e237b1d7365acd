import { lstatSync, readdirSync, realpathSync, type Stats, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { discoverFiles } from './discovery.ts';
import { isPartialClone, SparseFiles } from './git-objects.ts';
import { folderOf, isNormalized, projectPath } from './paths.ts';
import { readBytes } from './read-bytes.ts';
import { isMissing } from './system-error.ts';

/**
 * Where a run reads its files from: the disk, git's index, or an editor's buffer. Paths are
 * relative to the project's root.
 */
export interface FileStore {
  /** The folders that `list` had no permission to read. */
  readonly unreadableFolders?: readonly string[];
  /** The folders of git's submodules. Like the next two, it is known after `list`. */
  readonly submodules?: readonly string[];
  /** Tracked files that are not on disk, and that `read` takes from git. */
  readonly notCheckedOut?: readonly string[];
  /** Tracked files whose text cannot be had at all. They are not listed. */
  readonly unavailable?: readonly string[];
  /** Every file of the project, sorted. `vendor/` may be among them. */
  list(): readonly string[];
  /**
   * The file as a byte string, or `undefined` if it does not exist. Throws if it cannot be read.
   */
  read(path: string): string | undefined;
  /** The path with symbolic links resolved, or `undefined` if it is not a file. */
  resolveFile(path: string): string | undefined;
  /** The names in a folder. */
  entries(folder: string): string[];
  /**
   * A cheap token, such as size and modification time, that changes whenever a file's content or a
   * folder's entries may have changed. Returns `undefined` if only reading the file can tell.
   */
  stamp(path: string): string | undefined;
}

/** The stamp of a path that does not exist. */
export const ABSENT = 'absent';

/**
 * Some file systems keep times in steps of two seconds, so a file this new could change again and
 * keep its modification time.
 */
const TIMESTAMP_RESOLUTION_MS = 2000;

/** The part of an `lstat` result that we keep. Node's `Stats` object is ten times as large. */
interface Status {
  /** `undefined` for a symbolic link, and for a path that does not exist. */
  kind: 'file' | 'folder' | undefined;
  stamp: string | undefined;
}

export class DiskStore implements FileStore {
  readonly unreadableFolders: string[] = [];
  submodules: readonly string[] = [];
  notCheckedOut: readonly string[] = [];
  unavailable: readonly string[] = [];
  private sparse: SparseFiles | undefined;
  private files: readonly string[] | undefined;
  private listed: ReadonlySet<string> | undefined;
  private readonly statuses = new Map<string, Status>();
  private readonly realFolders = new Map<string, boolean>();

  constructor(readonly root: string) {}

  list(): readonly string[] {
    if (!this.files) {
      const { files, submodules, skipped } = discoverFiles(this.root, (folder) =>
        this.unreadableFolders.push(folder),
      );
      const absent = new Map([...skipped].filter(([path]) => this.statusOf(path).stamp === ABSENT));
      const isLacking = absent.size > 0 && isPartialClone(this.root);
      this.submodules = submodules;
      this[isLacking ? 'unavailable' : 'notCheckedOut'] = [...absent.keys()];
      this.files = isLacking ? files.filter((path) => !absent.has(path)) : files;
      this.sparse = new SparseFiles(this.root, absent);
      // Git's id of a file changes with its content, so it serves as the stamp.
      for (const path of this.notCheckedOut)
        this.statuses.set(path, { kind: 'file', stamp: absent.get(path) });
      this.listed = new Set(this.files);
    }
    return this.files;
  }

  read(path: string): string | undefined {
    try {
      return readBytes(this.absolute(path));
    } catch (error) {
      if (isMissing(error))
        return this.unavailable.length > 0 ? undefined : this.sparse?.read(path);
      throw error;
    }
  }

  resolveFile(path: string): string | undefined {
    const { kind, stamp } = this.statusOf(path);
    if (kind === 'folder' || stamp === ABSENT) return undefined;
    // `list` follows no symbolic links, so a regular file that it found needs no `realpath`.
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

  /** Whether neither this folder nor any of its parents is a symbolic link. */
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

  /** Avoids `path.resolve` where it can, since that takes as long as the `stat` that follows. */
  private absolute(path: string): string {
    return isNormalized(path) ? `${this.root}/${path}` : resolve(this.root, path);
  }

  /**
   * Cached for the whole run. If the file changes afterwards, the stale stamp only makes the next
   * run read it again.
   */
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
  // The low 32 bits of each time are enough, and are faster to turn into a string.
  return `${size} ${mtimeMs | 0} ${ctimeMs | 0} ${ino}`;
}
