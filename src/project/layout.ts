/**
 * How a monorepo falls into subprojects, each of which is checked on its own terms. A folder starts a
 * subproject if it has a `phplx.json`, a baseline or an installed `vendor/`. Packages that differ only
 * in their PHP version form one subproject for each version, since PHP's own functions differ too.
 */

import type { PhpVersion } from '#syntax';
import type { ComposerPackage } from './composer/composer-package.ts';
import { BASELINE_FILE, CONFIG_FILE } from './config.ts';
import { folderOf, foldersAround, isWithin } from './paths.ts';

export interface LayoutOptions {
  /** `--config` names the one configuration, so other `phplx.json` files do not count. */
  hasOneConfig: boolean;
  hasOnePhpVersion: boolean;
}

export class Layout {
  /** The folders below the root that have a `phplx.json`. */
  readonly configFolders: ReadonlySet<string>;
  /** For each folder at which a subproject starts, the folder by which that subproject is known. */
  private readonly starts = new Map([['', '']]);
  /** The folders that start a subproject by a file of their own, and not only by their PHP version. */
  private readonly homes: Set<string>;

  /** `packages` come deepest first. */
  constructor(
    private readonly files: readonly string[],
    private readonly packages: readonly ComposerPackage[],
    options: LayoutOptions,
  ) {
    const foldersWith = (name: string) =>
      files.filter((path) => path.endsWith(`/${name}`)).map(folderOf);
    this.configFolders = new Set(options.hasOneConfig ? [] : foldersWith(CONFIG_FILE));
    const inner = packages.filter(({ folder }) => folder !== '');
    const installed = inner.filter((each) => each.isInstalled && this.hasCode(each));
    const withBaseline = foldersWith(BASELINE_FILE).filter((folder) =>
      inner.some((each) => each.folder === folder),
    );
    this.homes = new Set([
      '',
      ...this.configFolders,
      ...withBaseline,
      ...installed.map(({ folder }) => folder),
    ]);
    for (const folder of this.homes) this.starts.set(folder, folder);
    if (!options.hasOnePhpVersion) for (const each of inner.toReversed()) this.splitByVersion(each);
  }

  /** The folders of all subprojects, the root first. */
  get subprojects(): string[] {
    return [...new Set(this.starts.values())].sort();
  }

  /** The subproject that a file or folder belongs to. */
  subprojectOf(path: string): string {
    let folder = path;
    while (!this.starts.has(folder)) folder = folderOf(folder);
    return this.starts.get(folder) as string;
  }

  /** The nearest folder around this one that has a configuration, a baseline or a `vendor/` of its own. */
  homeOf(folder: string): string {
    return foldersAround(folder).find((each) => this.homes.has(each)) ?? '';
  }

  /**
   * Makes a test of whether a subproject knows a file. Two applications of one repository can both
   * declare `App\Kernel`, so they know each other only if one requires the other, at any remove.
   */
  visibilityFrom(subproject: string): (path: string) => boolean {
    const standalone = this.packages
      .filter((each) => this.isStandalone(each))
      .map(({ folder }) => folder);
    const groupOf = (path: string) => standalone.find((folder) => isWithin(path, folder)) ?? '';
    const group = groupOf(subproject);
    const own = this.packages.filter(({ folder }) => groupOf(folder) === group);
    const related = new Set([
      ...this.closure(own, (known, other) => dependsOn(known, other)),
      ...this.closure(own, (known, other) => dependsOn(other, known)),
    ]);
    return (path) => {
      if (groupOf(path) === group) return true;
      const nearest = this.packages.find(({ folder }) => isWithin(path, folder));
      return nearest !== undefined && (related.has(nearest) || this.isToolbox(nearest));
    };
  }

  /** A package such as `tools/phpunit`, which has no code, and only installs tools for the others. */
  isToolbox(composer: ComposerPackage): boolean {
    return composer.folder !== '' && !this.homes.has(composer.folder) && composer.isInstalled;
  }

  private closure(
    start: ComposerPackage[],
    leadsTo: (known: ComposerPackage, other: ComposerPackage) => boolean,
  ): Set<ComposerPackage> {
    const found = new Set(start);
    for (const known of found)
      for (const other of this.packages)
        if (!found.has(other) && leadsTo(known, other)) found.add(other);
    return found;
  }

  private isStandalone(composer: ComposerPackage): boolean {
    const { folder } = composer;
    if (folder === '' || !this.homes.has(folder)) return false;
    return (
      composer.isInstalled ||
      !this.packages.some((outer) => outer !== composer && isWithin(folder, outer.folder))
    );
  }

  private splitByVersion(composer: ComposerPackage): void {
    const { folder, phpVersion } = composer;
    if (
      !phpVersion ||
      this.starts.has(folder) ||
      phpVersion === this.versionAt(this.subprojectOf(folder)) ||
      !this.hasCode(composer)
    )
      return;
    const alike = this.subprojects.find(
      (other) => this.homeOf(other) === this.homeOf(folder) && this.versionAt(other) === phpVersion,
    );
    this.starts.set(folder, alike ?? folder);
  }

  private versionAt(folder: string): PhpVersion | undefined {
    return this.packages.find((each) => each.phpVersion && isWithin(folder, each.folder))
      ?.phpVersion;
  }

  private hasCode({ folder }: ComposerPackage): boolean {
    return this.files.some((path) => path.endsWith('.php') && isWithin(path, folder));
  }
}

/** By requiring it, or by autoloading from its folder, as the root of a monorepo does. */
function dependsOn(user: ComposerPackage, used: ComposerPackage): boolean {
  if (used.name !== undefined && user.constraintOf(used.name) !== undefined) return true;
  const paths = [...user.autoload('autoload').paths, ...user.autoload('autoload-dev').paths];
  return (
    used.folder !== '' &&
    paths.some((path) => isWithin(path, used.folder) || isWithin(used.folder, path))
  );
}
