import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { folderOf, isWithin, leavesRoot } from '#project';
import type { Repository } from './repository.ts';

/**
 * What no commit is meant to hold, so that only the disk can tell of it: installed packages, what
 * git ignores, submodules, and all outside the repository. Any other file that the index lacks is
 * work in progress, which a commit must not rely on.
 */
export class Unversioned {
  private readonly installed = new Map<string, boolean>();
  private ignored: string[] | undefined;

  constructor(
    private readonly repository: Repository,
    /** Further files and folders that count. */
    private readonly named: readonly string[],
  ) {}

  includes(path: string): boolean {
    return this.isForeign(path) || this.isIgnored(this.repository.gitPathOf(path));
  }

  /** All but what is merely ignored, which takes a run of git to find out. */
  isForeign(path: string): boolean {
    const name = this.repository.gitPathOf(path);
    return (
      leavesRoot(name) ||
      this.named.some((folder) => isWithin(path, folder)) ||
      this.isInstalled(name)
    );
  }

  private isInstalled(name: string): boolean {
    if (name === '.' || name === '') return false;
    let isInstalled = this.installed.get(name);
    if (isInstalled === undefined) {
      isInstalled = this.isInstalled(folderOf(name)) || this.holdsPackages(name);
      this.installed.set(name, isInstalled);
    }
    return isInstalled;
  }

  private holdsPackages(folder: string): boolean {
    const has = (file: string) => existsSync(join(this.repository.top, folder, file));
    const isVendor = posix.basename(folder) === 'vendor' && has('../composer.json');
    return isVendor || has('composer/autoload_psr4.php');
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
