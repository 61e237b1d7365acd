import { posix, resolve } from 'node:path';
import { NEWEST_PHP, type PhpVersion } from '#syntax';
import type { FileStore } from '../file-store.ts';
import { isRecord, parseJson } from '../json.ts';
import { folderOf, isWithin, projectPath } from '../paths.ts';
import { UsageError } from '../usage-error.ts';
import {
  allowsAtLeast,
  compareVersions,
  lowestAllowed,
  parseVersion,
  type Version,
} from './constraints.ts';
import { lockFileOf, MANIFEST, manifestNames, vendorFolderSetting } from './environment.ts';

/** PHP 5.3, which is assumed where nothing shows that a project runs on a later one. */
export const FIRST_PHP_WITH_COMPOSER = 503;

export interface AutoloadSection {
  /** The PSR-4 and PSR-0 namespace prefixes, without the trailing `\`. */
  namespaces: string[];
  /** Every folder and file that the section names, relative to the project's root. */
  paths: string[];
}

/** One `composer.json` of the project, with what is installed for it. */
export class ComposerPackage {
  /** Relative to the project's root. */
  readonly vendorFolder: string;
  /**
   * The lowest PHP that `require.php` or `config.platform.php` allows.
   */
  readonly phpVersion: PhpVersion | undefined;
  private parsedList: Record<string, unknown>[] | undefined;
  private polyfillNames: string[] | undefined;
  private dependenciesPhp: PhpVersion | undefined;
  private installed: { path: string; bytes: string } | undefined;
  private readonly installedVersions = new Map<string, string | undefined>();

  private constructor(
    private readonly store: FileStore,
    root: string,
    readonly folder: string,
    private readonly manifestPath: string,
    readonly manifest: Record<string, unknown>,
  ) {
    const setting = vendorFolderSetting(field(manifest, 'config', 'vendor-dir'));
    this.vendorFolder = projectPath(root, resolve(root, folder, setting));
    this.phpVersion = lowestPhpOf(manifest);
  }

  /** Stands for a `vendor/` that has no `composer.json` beside it. */
  static without(store: FileStore, root: string): ComposerPackage {
    return new ComposerPackage(store, root, '', MANIFEST, {});
  }

  static read(store: FileStore, root: string, folder: string): ComposerPackage | undefined {
    for (const name of manifestNames()) {
      const path = projectPath(root, resolve(root, folder, name));
      const bytes = folderOf(path) === folder || folder === '' ? store.read(path) : undefined;
      if (bytes === undefined) continue;
      const manifest = parseJson(path, bytes);
      if (!isRecord(manifest)) throw new UsageError(`${path}: the file must hold a JSON object.`);
      return new ComposerPackage(store, root, folder, path, manifest);
    }
    return undefined;
  }

  get name(): string | undefined {
    return typeof this.manifest.name === 'string' ? this.manifest.name : undefined;
  }

  /** The folders outside `vendor/` into which an installer has put packages, such as `wp-content/plugins/shop`. */
  get installedElsewhere(): string[] {
    // Searching first spares most projects the parsing of a large file.
    if (!/"install-path":\s*"(?!\.\.?\/[^.])/.test(this.installedList)) return [];
    return this.installedPackages.flatMap((each) => {
      const written = each['install-path'];
      if (typeof written !== 'string' || posix.isAbsolute(written)) return [];
      const folder = posix.join(this.vendorFolder, 'composer', written).replace(/\/$|^\.\/?$/, '');
      // A path repository that is installed onto itself, as Drupal's own `core/`, is the project's source.
      const isSource =
        field(each, 'dist', 'type') === 'path' &&
        this.pathTo(String(field(each, 'dist', 'url'))) === folder;
      return isSource || isWithin(folder, this.vendorFolder) || isWithin(this.folder, folder)
        ? []
        : folder;
    });
  }

  /** The installed packages that stand in for an extension, such as `symfony/polyfill-intl-icu`. */
  get polyfills(): string[] {
    const standsIn = ({ name, provide }: Record<string, unknown>) =>
      String(name).includes('polyfill') ||
      (isRecord(provide) && Object.keys(provide).some((key) => key.startsWith('ext-')));
    this.polyfillNames ??= this.installedPackages.filter(standsIn).map(({ name }) => String(name));
    return this.polyfillNames;
  }

  private get installedPackages(): Record<string, unknown>[] {
    this.parsedList ??= this.installedList
      ? packagesIn(parseJson(this.installed?.path ?? '', this.installedList))
      : [];
    return this.parsedList;
  }

  /** The packages in `require` and `require-dev`, without `php` and `ext-*`. */
  get dependencies(): string[] {
    return [...this.dependenciesIn('require'), ...this.dependenciesIn('require-dev')];
  }

  dependenciesIn(section: 'require' | 'require-dev'): string[] {
    return packageNamesIn(this.manifest[section]);
  }

  /** Composer's list of what is installed, or else the lock file. Empty if there is neither. */
  get installedList(): string {
    this.installed ??= this.readInstalled();
    return this.installed.bytes;
  }

  /** The lowest PHP on which all installed packages run, apart from those for development. */
  get phpVersionOfDependencies(): PhpVersion {
    this.dependenciesPhp ??= this.readPhpVersionOfDependencies();
    return this.dependenciesPhp;
  }

  private readPhpVersionOfDependencies(): PhpVersion {
    const packages = this.installedPackages;
    const required = packages.filter(({ name }) =>
      this.dependenciesIn('require').includes(String(name)),
    );
    return Math.max(
      FIRST_PHP_WITH_COMPOSER,
      ...required.map((each) => floorOf(String(field(each, 'require', 'php') ?? '')) ?? 0),
    );
  }

  /** Each installed package, with those that it requires. */
  get installedRequirements(): Map<string, string[]> {
    const packages = this.installedPackages;
    return new Map(packages.map(({ name, require }) => [String(name), packageNamesIn(require)]));
  }

  /** Whether it is deployed with the versions that are installed, unlike a library, whose users choose. */
  get isApplication(): boolean {
    return this.manifest.type === 'project' || this.manifest.name === undefined;
  }

  get isInstalled(): boolean {
    return this.store.resolveFile(`${this.vendorFolder}/composer/autoload_psr4.php`) !== undefined;
  }

  constraintOf(name: string): string | undefined {
    const constraint =
      field(this.manifest, 'require', name) ?? field(this.manifest, 'require-dev', name);
    return typeof constraint === 'string' ? constraint : undefined;
  }

  /** Whether the named package is required, installed or in the lock file. */
  uses(name: string): boolean {
    return this.constraintOf(name) !== undefined || this.installedVersionOf(name) !== undefined;
  }

  /** The version in `vendor/composer/installed.json`, or else the one in composer.lock. */
  installedVersionOf(name: string): string | undefined {
    if (!this.installedVersions.has(name))
      this.installedVersions.set(name, this.readVersionOf(name));
    return this.installedVersions.get(name);
  }

  /**
   * Whether a package has at least this version. The installed version decides, or else the
   * constraint. Returns `undefined` if the constraint allows both older and newer versions.
   */
  hasAtLeast(name: string, wanted: Version): boolean | undefined {
    const installed = parseVersion(this.installedVersionOf(name) ?? '');
    if (installed) return compareVersions(installed, wanted) >= 0;
    const constraint = this.constraintOf(name) ?? '';
    if (!allowsAtLeast(constraint, wanted)) return false;
    const lowest = lowestAllowed(constraint);
    return lowest && compareVersions(lowest, wanted) >= 0 ? true : undefined;
  }

  /**
   * The lowest version that the constraint allows. For a constraint such as `*`, the installed one.
   */
  lowestVersionOf(name: string): Version | undefined {
    const lowest = lowestAllowed(this.constraintOf(name) ?? '');
    const hasFloor = lowest?.some((part) => part > 0);
    return hasFloor ? lowest : parseVersion(this.installedVersionOf(name) ?? '');
  }

  autoload(key: 'autoload' | 'autoload-dev'): AutoloadSection {
    const maps = ['psr-4', 'psr-0']
      .map((style) => field(this.manifest, key, style))
      .filter(isRecord);
    const lists = ['classmap', 'files'].map((style) => field(this.manifest, key, style));
    const paths = [...maps.flatMap(Object.values), ...lists].flat();
    return {
      namespaces: maps.flatMap(Object.keys).map((prefix) => prefix.replace(/^\\|\\$/g, '')),
      paths: paths.filter((path) => typeof path === 'string').map((path) => this.pathTo(path)),
    };
  }

  private pathTo(path: string): string {
    const joined = posix.isAbsolute(path) ? path : posix.join(this.folder, path);
    return joined.replace(/\/$|^\.\/?$/, '');
  }

  private readVersionOf(name: string): string | undefined {
    // The file can be megabytes long and rarely has the package, so search it before parsing it.
    const isNamed = new RegExp(`"name":\\s*"${name.replace(/\W/g, '.{1,2}')}"`).test(
      this.installedList,
    );
    const found = isNamed
      ? this.installedPackages.findLast((each) => each.name === name)
      : undefined;
    return found && String(found.version);
  }

  private readInstalled(): { path: string; bytes: string } {
    for (const path of [
      `${this.vendorFolder}/composer/installed.json`,
      lockFileOf(this.manifestPath),
    ]) {
      const bytes = this.store.read(path);
      if (bytes !== undefined) return { path, bytes };
    }
    return { path: '', bytes: '' };
  }
}

function packageNamesIn(section: unknown): string[] {
  return isRecord(section) ? Object.keys(section).filter((name) => name.includes('/')) : [];
}

function packagesIn(data: unknown): Record<string, unknown>[] {
  // Composer 1 wrote installed.json as a plain list of packages.
  const lists = Array.isArray(data)
    ? [data]
    : [field(data, 'packages'), field(data, 'packages-dev')];
  return lists.flat().filter(isRecord);
}

function lowestPhpOf(manifest: unknown): PhpVersion | undefined {
  const constraints = [
    field(manifest, 'require', 'php'),
    field(manifest, 'require', 'php-64bit'),
    field(manifest, 'config', 'platform', 'php'),
  ].filter((constraint) => typeof constraint === 'string');
  const floors = constraints.flatMap((constraint) => floorOf(constraint) ?? []);
  if (floors.length > 0) return Math.min(...floors, NEWEST_PHP);
  // `<8.0` allows any older PHP, while `*` says nothing.
  return constraints.some((constraint) => !allowsAtLeast(constraint, [99, 0, 0]))
    ? FIRST_PHP_WITH_COMPOSER
    : undefined;
}

function floorOf(constraint: string): PhpVersion | undefined {
  const [major, minor] = lowestAllowed(constraint) ?? [0, 0];
  return major > 0 ? major * 100 + minor : undefined;
}

function field(value: unknown, ...keys: string[]): unknown {
  return keys.reduce((outer, key) => (isRecord(outer) ? outer[key] : undefined), value);
}
