import { existsSync, realpathSync } from 'node:fs';
import { dirname, posix, resolve } from 'node:path';
import { NEWEST_PHP, type PhpVersion, parsePhpVersion } from '#syntax';
import { ComposerPackage, FIRST_PHP_WITH_COMPOSER } from './composer/composer-package.ts';
import type { Version } from './composer/constraints.ts';
import { CONFIG_FILE, type Config, parseConfig } from './config.ts';
import { walkFolder } from './discovery.ts';
import { DiskStore, type FileStore } from './file-store.ts';
import { requireUnicode } from './json.ts';
import { findUpward, folderOf, isWithin, leavesRoot, projectPath } from './paths.ts';
import { RecordingStore } from './recording-store.ts';
import { UsageError } from './usage-error.ts';

/** The version in which code is read if a project names none: PHP 8.0, the first with attributes. */
const ASSUMED_PHP = 800;

export interface ProjectOptions {
  /** The absolute path of a file to read instead of the root's `phplx.json`. */
  configFile?: string;
  phpVersion?: PhpVersion;
}

/**
 * The project's root: the nearest folder, from `cwd` upward, with a phplx.json or composer.json, or
 * else `cwd`. If the first of `paths` lies outside that folder, the search starts from that path.
 */
export function findRoot(cwd: string, paths: readonly string[] = []): string {
  const upward = (folder: string) => findUpward(folder, [CONFIG_FILE, 'composer.json']);
  const root = realpathSync(upward(cwd) ?? cwd);
  const first = paths[0] && resolve(cwd, paths[0]);
  if (!first || !existsSync(first) || !leavesRoot(projectPath(root, first))) return root;
  return realpathSync(upward(first) ?? (existsSync(`${first}/.`) ? first : dirname(first)));
}

/** What a project says about itself: its configuration, its Composer packages, its PHP. */
export class Project {
  readonly config: Config;
  readonly configPath: string;
  /** The root's package, if it has a `composer.json`. */
  readonly composer: ComposerPackage | undefined;
  /** Every Composer package in the project, deepest first. A monorepo has several. */
  readonly packages: readonly ComposerPackage[];
  readonly store: RecordingStore;
  /** `false` if the files come from git's index or from standard input. */
  readonly isOnDisk: boolean;
  /** The project's own files of every type, plus the files in `foreignFolders`. */
  files: readonly string[];
  /** The project's folders that phplx has no permission to read. */
  readonly unreadableFolders: readonly string[];
  /**
   * Folders of third-party code, such as a CMS's core, that are indexed in full but never changed.
   */
  readonly foreignFolders: string[] = [];
  private readonly statedVersion: PhpVersion | undefined;
  private readonly vendorFolders = new Set(['vendor']);
  /** Caches the answers of `isVendorFolder`. */
  private readonly knownFolders = new Map<string, boolean>();

  constructor(
    readonly root: string,
    store: FileStore,
    readonly options: ProjectOptions = {},
  ) {
    this.isOnDisk = store.constructor === DiskStore;
    this.store = new RecordingStore(store);
    this.configPath = options.configFile ? projectPath(root, options.configFile) : CONFIG_FILE;
    this.config = this.readConfig(options.configFile !== undefined);
    this.statedVersion = options.phpVersion ?? parsePhpVersion(this.config.phpVersion ?? '');
    this.composer = ComposerPackage.read(this.store, '');
    if (this.composer?.vendorFolder) this.addVendorFolder(this.composer.vendorFolder);
    this.packages = [...this.findInnerPackages(), ...(this.composer ? [this.composer] : [])];
    this.files = store.list().filter((path) => !this.isVendor(path));
    this.unreadableFolders = (store.unreadableFolders ?? []).filter((path) => !this.isVendor(path));
  }

  /** The lowest PHP that the project as a whole runs on. */
  get phpVersion(): PhpVersion {
    return this.statedVersion ?? this.composer?.phpVersion ?? ASSUMED_PHP;
  }

  get isPhpVersionAssumed(): boolean {
    return !this.statedVersion && this.packages.every(({ phpVersion }) => !phpVersion);
  }

  /** Whether no configuration and no composer.json around this file names a PHP version. */
  isPhpVersionAssumedFor(path: string): boolean {
    return !this.statedVersion && this.packagesOf(path).every(({ phpVersion }) => !phpVersion);
  }

  /** The lowest PHP for one file. A package of a monorepo can require another PHP than the root. */
  phpVersionOf(path: string): PhpVersion {
    const stating = this.packagesOf(path).find(({ phpVersion }) => phpVersion);
    return this.statedVersion ?? stating?.phpVersion ?? ASSUMED_PHP;
  }

  /**
   * The lowest PHP that new syntax must suit. Where the project names no version, only its
   * dependencies can show that it runs on a later PHP than 5.3.
   */
  provenPhpVersionOf(path: string): PhpVersion {
    if (!this.isPhpVersionAssumedFor(path)) return this.phpVersionOf(path);
    const shown = this.packagesOf(path).map((composer) => composer.phpVersionOfDependencies);
    return Math.min(Math.max(FIRST_PHP_WITH_COMPOSER, ...shown), NEWEST_PHP);
  }

  /** The Composer packages whose folders contain a file, nearest first. */
  packagesOf(path: string): ComposerPackage[] {
    return this.packages.filter(({ folder }) => isWithin(path, folder));
  }

  /**
   * Whether any of the project's composer.json files requires this package, or has it installed.
   */
  uses(packageName: string): boolean {
    return this.packages.some((composer) => composer.uses(packageName));
  }

  /** The nearest package around a file that uses one of these dependencies, with that one's name. */
  userOf(
    path: string,
    packageNames: readonly string[],
  ): { composer: ComposerPackage; name: string } | undefined {
    for (const composer of this.packagesOf(path)) {
      const name = packageNames.find((each) => composer.uses(each));
      if (name) return { composer, name };
    }
    return undefined;
  }

  /** The lowest version of a dependency that a file must work with. Any of the names will do. */
  lowestVersionOf(path: string, packageNames: readonly string[]): Version | undefined {
    const user = this.userOf(path, packageNames);
    return user?.composer.lowestVersionOf(user.name);
  }

  /** The name of the Composer package that holds a file of `vendor/`, and its folder. */
  installedPackageOf(path: string): { name: string; folder: string } | undefined {
    const vendor = [...this.vendorFolders].find((folder) => path.startsWith(`${folder}/`));
    const parts = vendor ? path.slice(vendor.length + 1).split('/') : [];
    if (parts.length < 3 || this.foreignFolders.includes(vendor as string)) return undefined;
    const name = parts.slice(0, 2).join('/');
    return { name, folder: `${vendor}/${name}` };
  }

  /** Whether a path is third-party code, which phplx reads on demand and never writes. */
  isVendor(path: string): boolean {
    return leavesRoot(path) || this.vendorFolders.has(path) || this.isVendorFolder(folderOf(path));
  }

  /** Adds folders of third-party code that Composer does not autoload, even if git ignores them. */
  addForeignFolders(folders: readonly string[]): void {
    const added = folders.filter((folder) => !this.foreignFolders.includes(folder));
    if (added.length === 0) return;
    this.foreignFolders.push(...added);
    for (const folder of added) this.addVendorFolder(folder);
    this.files = [
      ...new Set([...this.files, ...added.flatMap((folder) => walkFolder(this.root, folder))]),
    ].sort();
  }

  /** The name in the folder's own composer.json, or else the folder. */
  nameOfForeignFolder(folder: string): string {
    const name = this.readInnerPackage(folder)?.manifest.name;
    return typeof name === 'string' ? name : folder;
  }

  private isVendorFolder(folder: string): boolean {
    if (folder === '') return this.vendorFolders.has(folder);
    let isVendor = this.knownFolders.get(folder);
    if (isVendor === undefined) {
      isVendor = this.isVendor(folder);
      this.knownFolders.set(folder, isVendor);
    }
    return isVendor;
  }

  private addVendorFolder(folder: string): void {
    this.vendorFolders.add(folder);
    this.knownFolders.clear();
  }

  private readConfig(isRequired: boolean): Config {
    const bytes = this.store.read(this.configPath);
    if (bytes === undefined && isRequired)
      throw new UsageError(`${this.configPath} does not exist.`);
    requireUnicode(this.configPath, bytes ?? '');
    return parseConfig(this.configPath, bytes);
  }

  private findInnerPackages(): ComposerPackage[] {
    const files = this.store.list();
    for (const marker of files.filter((path) => path.endsWith('/composer/autoload_real.php'))) {
      this.addVendorFolder(posix.dirname(posix.dirname(marker)));
    }
    const folders = files.filter((path) => path.endsWith('/composer.json')).map(posix.dirname);
    const packages: ComposerPackage[] = [];
    for (const folder of folders.sort((first, second) => first.length - second.length)) {
      const inner = this.isVendor(folder) ? undefined : this.readInnerPackage(folder);
      if (!inner) continue;
      packages.unshift(inner);
      if (inner.vendorFolder !== folder) this.addVendorFolder(inner.vendorFolder);
    }
    return packages;
  }

  /** A broken composer.json below the root is usually test data, so it is skipped. */
  private readInnerPackage(folder: string): ComposerPackage | undefined {
    try {
      return ComposerPackage.read(this.store, folder);
    } catch {
      return undefined;
    }
  }
}
