import { posix } from 'node:path';
import { NEWEST_PHP, type PhpVersion, parsePhpVersion } from '#syntax';
import { ComposerPackage, FIRST_PHP_WITH_COMPOSER } from './composer/composer-package.ts';
import type { Version } from './composer/constraints.ts';
import { CONFIG_FILE, type Config } from './config.ts';
import { defaultConfig, readConfig } from './config-files.ts';
import { walkFolder } from './discovery.ts';
import { DiskStore, type FileStore } from './file-store.ts';
import { Layout } from './layout.ts';
import {
  folderOf,
  foldersAbove,
  foldersAround,
  isWithin,
  leavesRoot,
  pathMatcher,
  projectPath,
} from './paths.ts';
import { RecordingStore } from './recording-store.ts';

/** The version in which code is read if a project names none: PHP 8.0, the first with attributes. */
const ASSUMED_PHP = 800;

export interface ProjectOptions {
  /** The absolute path of a file to read instead of the root's `phplx.json`. */
  configFile?: string;
  phpVersion?: PhpVersion;
  /** The folder of one of `layout.subprojects`. Without it, the root's settings hold for every file. */
  subproject?: string;
}

/** What a project says about itself: its configuration, its Composer packages, its PHP. */
export class Project {
  readonly config: Config;
  /** The nearest configuration, which can lie above the root. */
  readonly configPath: string;
  readonly layout: Layout;
  /** The folder of the subproject's own files, such as its `phpstan.neon`. '' for the root. */
  readonly folder: string;
  /** The package whose `vendor/` serves this project or subproject. */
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
  /** Tracked code that phplx cannot read: submodules that are not checked out, and files that a partial clone lacks. */
  readonly missingCode: readonly string[];
  private readonly foreignRepositories: readonly string[];
  private readonly notCheckedOut: ReadonlySet<string>;
  private installedElsewhere: string[] | undefined;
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
    const listed = store.list();
    const { configFile, subproject } = options;
    const rootPackage = ComposerPackage.read(this.store, root, '');
    if (rootPackage?.vendorFolder) this.addVendorFolder(rootPackage.vendorFolder);
    const packages = [...this.findInnerPackages(), ...(rootPackage ? [rootPackage] : [])];
    const files = listed.filter((path) => !this.isVendor(path));
    this.foreignRepositories = store.submodules ?? [];
    this.notCheckedOut = new Set(store.notCheckedOut);
    this.layout = new Layout(files, packages, {
      hasOneConfig: configFile !== undefined,
      hasOnePhpVersion: options.phpVersion !== undefined,
    });
    this.folder = this.layout.homeOf(subproject ?? '');
    const isKnown = subproject === undefined ? () => true : this.layout.visibilityFrom(subproject);
    this.files = files.filter(isKnown);
    this.packages = packages.filter(
      ({ folder }) => isKnown(folder) || isWithin(subproject ?? '', folder),
    );
    const around = this.packagesOf(this.folder);
    this.composer = around.find((each) => each.isInstalled) ?? around[0];

    const found = configFile ? projectPath(root, configFile) : this.findConfig();
    this.configPath = found ?? CONFIG_FILE;
    this.config = found
      ? readConfig(this.store, found, configFile ? '' : folderOf(found))
      : defaultConfig();
    this.statedVersion = options.phpVersion ?? this.configuredVersion();
    this.unreadableFolders = (store.unreadableFolders ?? []).filter((path) => !this.isVendor(path));
    this.missingCode = [
      ...this.foreignRepositories.filter(
        (folder) => !listed.some((path) => path !== folder && isWithin(path, folder)),
      ),
      ...(store.unavailable ?? []).filter((path) => /\.(?:php|phtml|inc|module)$/i.test(path)),
    ];
  }

  /** The lowest PHP that the project as a whole runs on. */
  get phpVersion(): PhpVersion {
    return this.phpVersionOf(this.options.subproject ?? '');
  }

  /** Whether the configuration lies above the root, as that of a monorepo does for one of its packages. */
  get isConfigInherited(): boolean {
    return !this.options.configFile && leavesRoot(this.configPath);
  }

  /** The vendor folders in which classes are looked up. */
  get autoloadedVendorFolders(): string[] {
    const isUsed = (each: ComposerPackage) =>
      this.options.subproject === undefined ||
      each === this.composer ||
      this.layout.isToolbox(each);
    const folders = this.packages.filter(isUsed).map(({ vendorFolder }) => vendorFolder);
    return this.composer ? folders : [...folders, 'vendor'];
  }

  /** A test for the files, folders and globs of a configuration. */
  matcherFor(patterns: readonly string[]): (path: string) => boolean {
    return pathMatcher(patterns, this.root);
  }

  /** Why phplx reads a file outside `vendor/`, but never reports on it or writes it. Nothing for the project's own. */
  whyReadOnly(path: string): string | undefined {
    if (this.notCheckedOut.has(path)) return 'is not checked out';
    if (this.foreignRepositories.some((folder) => isWithin(path, folder)))
      return 'is in a submodule';
    this.installedElsewhere ??= this.packages.flatMap((each) => each.installedElsewhere);
    return this.installedElsewhere.some((folder) => isWithin(path, folder))
      ? 'was installed by Composer'
      : undefined;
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

  get hasPolyfills(): boolean {
    return this.packages.some(({ polyfills }) => polyfills.length > 0);
  }

  isInPolyfill(path: string): boolean {
    const name = this.installedPackageOf(path)?.name ?? '';
    return this.packages.some(({ polyfills }) => polyfills.includes(name));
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
    return this.readInnerPackage(folder)?.name ?? folder;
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

  private findConfig(): string | undefined {
    const inner = foldersAround(this.folder).filter(
      (folder) => folder === '' || this.layout.configFolders.has(folder),
    );
    const paths = (folders: string[]) => folders.map((folder) => posix.join(folder, CONFIG_FILE));
    return (
      paths(inner).find((path) => this.store.read(path) !== undefined) ??
      paths(foldersAbove(this.root)).find((path) => this.store.resolveFile(path))
    );
  }

  /** A configuration above the root cannot raise the version that the package itself allows. */
  private configuredVersion(): PhpVersion | undefined {
    const version = parsePhpVersion(this.config.phpVersion ?? '');
    return version && this.isConfigInherited
      ? Math.min(version, this.composer?.phpVersion ?? version)
      : version;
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
      return ComposerPackage.read(this.store, this.root, folder);
    } catch {
      return undefined;
    }
  }
}
