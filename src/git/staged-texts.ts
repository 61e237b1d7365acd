import { posix } from 'node:path';
import { DiskStore } from '#project';
import { blobId, readBlobs, writeBlobs } from './blobs.ts';
import { checkedOut, checkIn } from './filters.ts';
import { type IndexEntries, type IndexEntry, isRegular } from './index-entries.ts';
import type { Repository } from './repository.ts';

/** After so many files that only git could give, it is asked for all of a type at once. */
const SINGLE_REQUESTS = 4;

const OPEN_TAG = '<?php';

/**
 * The bytes of the files in the index. Most are also on disk, which is quicker than asking git;
 * their hash is the proof, so no file time and no "assume unchanged" mark can mislead.
 */
export class StagedTexts {
  private readonly disk: DiskStore;
  private readonly fetched = new Map<string, string>();
  /** Files that are PHP only once their filter has run, as with encrypted ones. */
  private readonly decoded = new Set<string>();
  private requests = 0;

  constructor(
    private readonly repository: Repository,
    readonly entries: IndexEntries,
  ) {
    this.disk = new DiskStore(repository.root);
  }

  read(path: string, entry: IndexEntry): string {
    const { id } = entry;
    const onDisk = isRegular(entry) ? this.fromDisk(path) : '';
    if (blobId(onDisk, id) === id) return onDisk;
    const normalised = onDisk.replaceAll('\r\n', '\n');
    if (blobId(normalised, id) === id) return normalised;
    const bytes = this.fetched.get(id) ?? this.fromGit(entry);
    if (bytes.includes(OPEN_TAG) || !onDisk.includes(OPEN_TAG)) return bytes;
    const filtered = checkedOut(this.repository, entry.name, id);
    if (!filtered.includes(OPEN_TAG)) return bytes;
    this.decoded.add(path);
    return filtered;
  }

  /** Puts new texts of these files into git's object store, and gives their ids by path. */
  store(texts: readonly { path: string; after: string }[], scratch: string): Map<string, string> {
    const plain = texts.filter(({ path }) => !this.decoded.has(path));
    const ids = writeBlobs(
      this.repository,
      plain.map(({ after }) => after),
      scratch,
    );
    const stored = new Map(plain.map(({ path }, index) => [path, ids[index] as string]));
    for (const { path, after } of texts.filter(({ path }) => this.decoded.has(path))) {
      stored.set(path, checkIn(this.repository, this.repository.gitPathOf(path), after));
    }
    return stored;
  }

  private fromDisk(path: string): string {
    try {
      return this.disk.read(path) ?? '';
    } catch {
      return '';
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

  private entriesLike(entry: IndexEntry): IndexEntry[] {
    const typeOf = (each: IndexEntry) => (isRegular(each) ? posix.extname(each.name) : each.mode);
    const type = typeOf(entry);
    return [...this.entries.values()].filter((other) => typeOf(other) === type);
  }
}
