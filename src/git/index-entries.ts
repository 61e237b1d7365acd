/** Reads git's index: what it holds, and what of that is staged. */
import { UsageError } from '#project';
import { blobId } from './blobs.ts';
import type { Repository } from './repository.ts';

export interface IndexEntry {
  /** From the top of the repository. */
  name: string;
  mode: string;
  id: string;
  /** The letter that `git ls-files -v` gives. */
  tag: string;
}

/** By the project's paths. */
export type IndexEntries = Map<string, IndexEntry>;

export const LINK_MODE = '120000';

export function isRegular({ mode }: IndexEntry): boolean {
  return mode.startsWith('100');
}

export function readEntries(repository: Repository, indexFile?: string): IndexEntries {
  const entries: IndexEntries = new Map();
  // A record is `H 100644 <id> <stage>\t<name>`.
  for (const record of repository.records(['ls-files', '-z', '-v', '--stage'], { indexFile })) {
    const tab = record.indexOf('\t');
    const name = record.slice(tab + 1);
    if (record[tab - 1] !== '0') {
      throw new UsageError(`${name} has a merge conflict. Resolve it, and stage the file.`);
    }
    const entry = {
      name,
      tag: record.charAt(0),
      mode: record.slice(2, 8),
      id: record.slice(9, tab - 2),
    };
    entries.set(repository.projectPathOf(name), entry);
  }
  return entries;
}

/** What a commit would hold, and the paths in which that differs from the last commit. */
export function readCommit(repository: Repository): { entries: IndexEntries; changed: string[] } {
  const entries = readEntries(repository);
  const changed = changedPaths(repository, '--ita-visible-in-index');
  const isEmpty = (path: string) => {
    const id = entries.get(path)?.id;
    return id !== undefined && id === blobId('', id);
  };
  if (!changed.some(isEmpty)) return { entries, changed };
  // What `git add -N` announces looks like an empty file, but a commit leaves it out.
  const real = new Set(changedPaths(repository, '--ita-invisible-in-index'));
  for (const path of changed) {
    if (!real.has(path)) entries.delete(path);
  }
  return { entries, changed: [...real] };
}

/** Unlike `diff-index`, `diff` also works before the first commit. */
function changedPaths(repository: Repository, intentToAddFlag: string): string[] {
  const flags = [
    '--cached',
    '-z',
    '--name-only',
    '--no-renames',
    '--diff-filter=d',
    intentToAddFlag,
  ];
  return repository.records(['diff', ...flags]).map((name) => repository.projectPathOf(name));
}
