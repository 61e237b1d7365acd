import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { isWithin, leavesRoot } from '../project/paths.ts';
import type { Repository } from './repository.ts';

/**
 * What no commit is meant to hold, so that only the disk can tell of it: installed packages, what
 * git ignores, submodules, and all outside the repository. Any other file that the index lacks is
 * work in progress, which a commit must not rely on.
 */
export class Unversioned {
  private readonly packageFolders = new Map<string, boolean>();
  private ignored: string[] | undefined;

  constructor(
    private readonly repository: Repository,
    /** Further files and folders that count. */
    private readonly named: readonly string[],
  ) {}

  includes(path: string): boolean {
    return this.isForeign(path) || this.isIgnored(this.repository.nameOf(path));
  }

  /** All but what is merely ignored, which takes a run of git to find out. */
  isForeign(path: string): boolean {
    const name = this.repository.nameOf(path);
    return (
      leavesRoot(name) ||
      this.named.some((folder) => isWithin(path, folder)) ||
      this.isInstalled(name)
    );
  }

  private isInstalled(name: string): boolean {
    if (name === '.' || name === '') return false;
    return this.isInstalled(posix.dirname(name)) || this.holdsPackages(name);
  }

  private holdsPackages(folder: string): boolean {
    let holds = this.packageFolders.get(folder);
    if (holds === undefined) {
      const has = (file: string) => existsSync(join(this.repository.top, folder, file));
      holds =
        has('composer/autoload_psr4.php') ||
        (posix.basename(folder) === 'vendor' && has('../composer.json'));
      this.packageFolders.set(folder, holds);
    }
    return holds;
  }

  private isIgnored(name: string): boolean {
    if (!existsSync(join(this.repository.top, name))) return false;
    this.ignored ??= this.listIgnored();
    return this.ignored.some((ignored) => isWithin(name, ignored));
  }

  private listIgnored(): string[] {
    const flags = ['-z', '--others', '--ignored', '--exclude-standard', '--directory'];
    return this.repository.records(['ls-files', ...flags]).map((name) => name.replace(/\/$/, ''));
  }
}
