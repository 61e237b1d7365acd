import { posix } from 'node:path';
import type { DiskStore } from '../project/file-store.ts';
import { blobId, readBlobs } from './blobs.ts';
import type { IndexEntries, IndexEntry } from './index-entries.ts';
import type { Repository } from './repository.ts';

/** After so many files that only git could give, it is asked for all of a type at once. */
const SINGLE_REQUESTS = 4;

/**
 * The bytes of the files in the index. Most are also on disk, which is quicker than asking git;
 * their hash is the proof, so no file time and no "assume unchanged" mark can mislead.
 */
export class StagedTexts {
  private readonly fetched = new Map<string, string>();
  private requests = 0;

  constructor(
    private readonly repository: Repository,
    private readonly entries: IndexEntries,
    private readonly disk: DiskStore,
  ) {}

  read(path: string, entry: IndexEntry): string {
    return this.fetched.get(entry.id) ?? this.fromDisk(path, entry) ?? this.fromGit(entry);
  }

  private fromDisk(path: string, { id }: IndexEntry): string | undefined {
    try {
      const bytes = this.disk.read(path);
      if (bytes === undefined || blobId(bytes, id) === id) return bytes;
      const normalised = bytes.replaceAll('\r\n', '\n');
      return blobId(normalised, id) === id ? normalised : undefined;
    } catch {
      return undefined;
    }
  }

  private fromGit(entry: IndexEntry): string {
    const wanted = ++this.requests > SINGLE_REQUESTS ? this.entriesLike(entry) : [entry];
    const ids = wanted.map(({ id }) => id);
    for (const [id, bytes] of readBlobs(this.repository, ids)) this.fetched.set(id, bytes);
    const bytes = this.fetched.get(entry.id);
    if (bytes === undefined) throw new Error(`git lacks its staged text (${entry.id})`);
    return bytes;
  }

  private entriesLike({ name, mode }: IndexEntry): IndexEntry[] {
    const ending = posix.extname(name);
    return [...this.entries.values()].filter(
      (other) => other.mode === mode && posix.extname(other.name) === ending,
    );
  }
}
