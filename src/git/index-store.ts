import { posix, resolve } from 'node:path';
import {
  ABSENT,
  DiskStore,
  type FileStore,
  isNormalized,
  leavesRoot,
  projectPath,
  SUBMODULE_MODE,
  walkFolder,
} from '#project';
import { type IndexEntries, isRegular, LINK_MODE } from './index-entries.ts';
import type { Repository } from './repository.ts';
import type { StagedTexts } from './staged-texts.ts';
import { Unversioned } from './unversioned.ts';

/** As many as Linux follows before it calls them a loop. */
const MAX_LINKS = 40;

/** A project as the next commit will hold it. */
export class IndexStore implements FileStore {
  private readonly disk: DiskStore;
  private readonly index: IndexEntries;
  private readonly unversioned: Unversioned;
  readonly submodules: string[];
  private readonly hasLinks: boolean;
  /** For paths that the index holds no file for. */
  private readonly resolved = new Map<string, string | undefined>();
  private files: string[] | undefined;
  private folders: Map<string, Set<string>> | undefined;

  constructor(
    private readonly repository: Repository,
    private readonly texts: StagedTexts,
    /** Files and folders that come from the disk if the index lacks them. */
    named: readonly string[],
  ) {
    this.disk = new DiskStore(repository.root);
    const index = texts.entries;
    this.index = index;
    this.submodules = [...index.keys()].filter((path) => index.get(path)?.mode === SUBMODULE_MODE);
    this.hasLinks = [...index.values()].some(({ mode }) => mode === LINK_MODE);
    this.unversioned = new Unversioned(repository, ['vendor', ...this.submodules, ...named]);
  }

  list(): readonly string[] {
    this.files ??= [...this.index.keys()]
      .filter((path) => !leavesRoot(path) && !/(?:^|\/)node_modules\//.test(path))
      .flatMap((path) => (this.submodules.includes(path) ? walkFolder(this.disk.root, path) : path))
      .sort();
    return this.files;
  }

  read(path: string): string | undefined {
    const real = this.resolveFile(path);
    if (real === undefined) return undefined;
    const entry = this.index.get(real);
    return entry ? this.texts.read(real, entry) : this.disk.read(real);
  }

  resolveFile(path: string): string | undefined {
    if (this.holdsFile(path)) return path;
    if (!this.resolved.has(path)) this.resolved.set(path, this.resolveOther(path));
    return this.resolved.get(path);
  }

  entries(folder: string): string[] {
    const followed = this.followLinks(folder);
    if (followed === undefined) return [];
    const indexed = this.namesIn(followed);
    const { unversioned } = this;
    const isOnDisk = indexed ? unversioned.isForeign(followed) : unversioned.includes(followed);
    const others = isOnDisk ? this.disk.entries(followed) : [];
    return [...new Set([...(indexed ?? []), ...others])].sort();
  }

  stamp(path: string): string | undefined {
    const real = this.resolveFile(path);
    if (real !== undefined) return this.index.get(real)?.id ?? this.disk.stamp(real);
    if (this.namesIn(path)) return undefined;
    if (!this.hasLinks && isNormalized(path) && this.disk.stamp(path) === ABSENT) return ABSENT;
    // Each kind of run can then vouch for the other's look at vendor/.
    if (this.unversioned.isForeign(path) && this.disk.isRealFolder(path))
      return this.disk.stamp(path);
    return this.entries(path).join('/') || ABSENT;
  }

  private resolveOther(path: string): string | undefined {
    const followed = this.followLinks(path);
    if (followed === undefined || this.holdsFile(followed)) return followed;
    const real = this.namesIn(followed) ? undefined : this.disk.resolveFile(followed);
    if (real === undefined || !this.unversioned.includes(followed)) return undefined;
    if (real === followed) return real;
    // Composer links a path repository into vendor/, and that can lead back to versioned files.
    return this.holdsFile(real) || this.unversioned.includes(real) ? real : undefined;
  }

  private namesIn(folder: string): Set<string> | undefined {
    this.folders ??= namesByFolder(this.index.keys());
    return this.folders.get(folder || '.');
  }

  private holdsFile(path: string): boolean {
    const entry = this.index.get(path);
    return entry !== undefined && isRegular(entry);
  }

  /** Follows the links that the index holds, to files and to folders. Nothing for a loop. */
  private followLinks(path: string, linksLeft = MAX_LINKS): string | undefined {
    const { root } = this.repository;
    const normalized = isNormalized(path) ? path : projectPath(root, resolve(root, path));
    if (!this.hasLinks) return normalized;
    const parts = normalized.split('/');
    for (let count = 1; count <= parts.length; count++) {
      const link = parts.slice(0, count).join('/');
      const entry = this.index.get(link);
      if (entry?.mode !== LINK_MODE) continue;
      if (linksLeft === 0) return undefined;
      const target = Buffer.from(this.texts.read(link, entry), 'latin1').toString();
      const followed = resolve(root, posix.dirname(link), target, ...parts.slice(count));
      return this.followLinks(followed, linksLeft - 1);
    }
    return normalized;
  }
}

function namesByFolder(paths: Iterable<string>): Map<string, Set<string>> {
  const folders = new Map<string, Set<string>>();
  const add = (path: string) => {
    const slash = path.lastIndexOf('/');
    const folder = slash < 0 ? '.' : path.slice(0, slash);
    const names = folders.get(folder);
    folders.set(folder, (names ?? new Set<string>()).add(path.slice(slash + 1)));
    if (!names && folder !== '.') add(folder);
  };
  for (const path of paths) add(path);
  return folders;
}
