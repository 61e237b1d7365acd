import { createHash } from 'node:crypto';
import { ABSENT, type FileStore } from './file-store.ts';
import { causeOf } from './system-error.ts';
import { UsageError } from './usage-error.ts';

/**
 * `source` is a file that was read for its own sake, and `read` one that describes the project, such
 * as composer.json.
 */
export type AccessKind = 'source' | 'read' | 'resolveFile' | 'entries';

export interface Observation {
  access: AccessKind;
  path: string;
  stamp?: string | undefined;
  /** Of what was seen. For a file, the id that git gives its bytes. */
  readonly digest: string;
}

/** Works out its digest on demand, which a run without a cache never makes. */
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

/** A store that notes what a run saw in it, so that a later run can tell whether that still holds. */
export class RecordingStore implements FileStore {
  /** The sources that had to be read, since no earlier run's stamp vouched for them. */
  readonly newlyRead: string[] = [];
  /** A file changed under the run, so what was worked out is not worth keeping. */
  changedDuringRun = false;
  /** The files that the project lists. Their coming and going is noted in other ways. */
  private listed: ReadonlySet<string> | undefined;

  private readonly observed: Record<AccessKind, Map<string, Observation>> = {
    source: new Map(),
    read: new Map(),
    resolveFile: new Map(),
    entries: new Map(),
  };

  constructor(private readonly inner: FileStore) {}

  /** As plain data. */
  get observations(): Observation[] {
    const all = Object.values(this.observed).flatMap((byPath) => [...byPath.values()]);
    return all.map(({ access, path, stamp, digest }) => ({ access, path, stamp, digest }));
  }

  /** The sources that this run, or one whose results it keeps, has failed to read. */
  get unreadable(): string[] {
    return [...this.observed.source.values()].filter(isFailedRead).map(({ path }) => path);
  }

  list(): readonly string[] {
    return this.inner.list();
  }

  stamp(path: string): string | undefined {
    return this.inner.stamp(path);
  }

  /** For a file that describes the project, without which a run cannot go on. */
  read(path: string): string | undefined {
    try {
      return this.readAs('read', path);
    } catch (error) {
      throw new UsageError(`${path} cannot be read: ${causeOf(error)}.`);
    }
  }

  /** Throws if the file is no longer what a restored observation says. */
  readSource(path: string): string | undefined {
    const expected = this.observed.source.get(path);
    const bytes = this.readAs('source', path);
    if (!expected || expected.digest === digestOfFile(bytes)) return bytes;
    this.changedDuringRun = true;
    throw new Error('it changed during the run');
  }

  /** Of a source that this run has read, or that an earlier one vouches for. */
  knownDigestOf(path: string): string | undefined {
    return this.observed.source.get(path)?.digest;
  }

  /** Counts a source that was read among the files that describe the project. */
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

  /** From now on, searches are noted too. */
  recordLookups(listed: ReadonlySet<string>): void {
    this.listed = listed;
  }

  /** Says whether an earlier run's observation still holds. If so, it is now this run's too. */
  restore(earlier: Observation): boolean {
    const { access, path, digest } = earlier;
    const observed = this.observed[access].get(path);
    if (observed) return observed.digest === digest;
    const stamp = this.inner.stamp(path);
    // Git's index stamps a file with its digest, which says nothing about the stamp on disk.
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
      // A read that fails costs several times as much as the stamp.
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
