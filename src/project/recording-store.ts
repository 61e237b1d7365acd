import { createHash } from 'node:crypto';
import { ABSENT, type FileStore } from './file-store.ts';
import { causeOf } from './system-error.ts';
import { UsageError } from './usage-error.ts';

/**
 * How a run accessed a path. `source` is a file that was read to be checked, and `read` a file that
 * configures the project, such as composer.json. The other two are those methods of `FileStore`.
 */
export type AccessKind = 'source' | 'read' | 'resolveFile' | 'entries';

export interface Observation {
  access: AccessKind;
  path: string;
  stamp?: string | undefined;
  /**
   * A hash of what the run saw. For a file, it equals git's blob id, so it can be compared with
   * git's index.
   */
  readonly digest: string;
}

/** Computes its digest on first use, so that a run without a cache never hashes a file. */
class LazyObservation implements Observation {
  private known: string | undefined;

  constructor(
    readonly access: AccessKind,
    readonly path: string,
    readonly stamp: string | undefined,
    private readonly computeDigest: () => string,
  ) {}

  get digest(): string {
    this.known ??= this.computeDigest();
    return this.known;
  }
}

/**
 * A `FileStore` that records everything that a run reads. The cache saves these observations, and
 * the next run checks them to find out what has changed.
 */
export class RecordingStore implements FileStore {
  /** The source files that had to be read, because the cache did not show them unchanged. */
  readonly newlyRead: string[] = [];
  /** A file changed while the run was using it, so the run's results must not be cached. */
  changedDuringRun = false;
  /**
   * The project's own files. Lookups of these are not recorded, since the cache compares the whole
   * list of files.
   */
  private listed: ReadonlySet<string> | undefined;

  private readonly observed: Record<AccessKind, Map<string, Observation>> = {
    source: new Map(),
    read: new Map(),
    resolveFile: new Map(),
    entries: new Map(),
  };

  constructor(private readonly inner: FileStore) {}

  /** For reading so many files that checking them in each later run would cost too much. */
  get unrecorded(): FileStore {
    return this.inner;
  }

  /** Everything that was recorded, as JSON for the cache. */
  get observations(): Observation[] {
    const all = Object.values(this.observed).flatMap((byPath) => [...byPath.values()]);
    return all.map(({ access, path, stamp, digest }) => ({ access, path, stamp, digest }));
  }

  /** The source files that could not be read, in this run or in the cached one. */
  get unreadable(): string[] {
    return [...this.observed.source.values()].filter(isFailedRead).map(({ path }) => path);
  }

  list(): readonly string[] {
    return this.inner.list();
  }

  stamp(path: string): string | undefined {
    return this.inner.stamp(path);
  }

  /**
   * Reads a file that configures the project. If it cannot be read, the command ends with an error.
   */
  read(path: string): string | undefined {
    try {
      return this.readAs('read', path);
    } catch (error) {
      throw new UsageError(`${path} cannot be read: ${causeOf(error)}.`);
    }
  }

  /** Reads a file to check. Throws if it has changed since its cached observation was restored. */
  readSource(path: string): string | undefined {
    const expected = this.observed.source.get(path);
    const bytes = this.readAs('source', path);
    if (!expected || expected.digest === digestOfFile(bytes)) return bytes;
    this.changedDuringRun = true;
    throw new Error('it changed during the run');
  }

  /** The hash of a source file, if this run has read it or the cache shows it unchanged. */
  knownDigestOf(path: string): string | undefined {
    return this.observed.source.get(path)?.digest;
  }

  /**
   * Treats a source file that was already read like composer.json: if it changes, every cached
   * result is dropped.
   */
  markAsProjectInput(path: string): void {
    const source = this.observed.source.get(path);
    if (source) this.record('read', path, source.stamp, () => source.digest);
  }

  resolveFile(path: string): string | undefined {
    const real = this.inner.resolveFile(path);
    if (this.listed && !(real === path && this.listed.has(path)))
      this.record('resolveFile', path, this.inner.stamp(path), () => real ?? '');
    return real;
  }

  entries(folder: string): string[] {
    const stamp = this.listed && this.inner.stamp(folder);
    const names = stamp === ABSENT ? [] : this.inner.entries(folder);
    if (this.listed)
      this.record('entries', folder, stamp, () => this.digestOfEntries(folder, names));
    return names;
  }

  /**
   * From now on, also record calls of `resolveFile` and `entries`, for paths that are not in
   * `listed`.
   */
  recordLookups(listed: ReadonlySet<string>): void {
    this.listed = listed;
  }

  /**
   * Checks whether an observation from the cache is still true. If so, adds it to this run's
   * observations.
   */
  restore(earlier: Observation): boolean {
    const { access, path, digest } = earlier;
    const observed = this.observed[access].get(path);
    if (observed) return observed.digest === digest;
    const stamp = this.inner.stamp(path);
    // With `--staged`, a file's stamp is its blob id, which is the same as its digest.
    const isSame = stamp !== undefined && (stamp === earlier.stamp || stamp === digest);
    if (!isSame && this.currentDigestOf(earlier) !== digest) return false;
    if (isSame || stamp === earlier.stamp || digest === UNREADABLE)
      this.observed[access].set(path, earlier);
    else this.record(access, path, stamp, () => digest);
    return true;
  }

  private currentDigestOf({ access, path }: Observation): string | undefined {
    if (access === 'resolveFile') return this.inner.resolveFile(path) ?? '';
    if (access === 'entries') return this.digestOfEntries(path, this.inner.entries(path));
    try {
      return digestOfFile(this.inner.read(path));
    } catch {
      return UNREADABLE;
    }
  }

  private readAs(access: AccessKind, path: string): string | undefined {
    const stamp = this.inner.stamp(path);
    try {
      // Don't try to read a missing file: the exception costs several times as much as the stamp.
      const bytes = stamp === ABSENT ? undefined : this.inner.read(path);
      this.record(access, path, stamp, () => digestOfFile(bytes));
      return bytes;
    } catch (error) {
      this.record(access, path, undefined, () => UNREADABLE);
      throw error;
    }
  }

  private record(
    access: AccessKind,
    path: string,
    stamp: string | undefined,
    computeDigest: () => string,
  ): void {
    if (this.observed[access].has(path)) return;
    if (access === 'source') this.newlyRead.push(path);
    this.observed[access].set(path, new LazyObservation(access, path, stamp, computeDigest));
  }

  private digestOfEntries(folder: string, names: string[]): string {
    const prefix = folder === '' || folder === '.' ? '' : `${folder.replace(/\/$/, '')}/`;
    return digestOfFile(
      names
        .filter((name) => !this.listed?.has(prefix + name))
        .sort()
        .join('/'),
    );
  }
}

const UNREADABLE = 'unreadable';

export function isFailedRead(observation: Observation): boolean {
  return observation.stamp === undefined && observation.digest === UNREADABLE;
}

export function digestOfFile(bytes: string | undefined): string {
  if (bytes === undefined) return 'absent';
  return createHash('sha1').update(`blob ${bytes.length}\0`).update(bytes, 'latin1').digest('hex');
}
