import { Autoloader, type CacheResult, fileKey, type Sources } from '#project';
import { classKey } from './keys.ts';
import { declarationsByKey, type ProjectIndex } from './project-index.ts';

/**
 * Finds the files in `vendor/` that declare a symbol. It follows Composer's autoload maps, so only
 * the files that are needed are read.
 */
export class VendorIndex {
  private installed: Autoloader[] | undefined;
  private alwaysLoaded: Map<string, string[]> | undefined;

  constructor(
    private readonly sources: Sources,
    private readonly index: ProjectIndex,
    private readonly keep: CacheResult,
  ) {}

  /** The files that Composer would try for a class. */
  pathsOfClass(name: string): string[] {
    return this.outsideProject(this.autoloaders.flatMap((autoloader) => autoloader.filesFor(name)));
  }

  /** The files that declare a key, among those that Composer always loads (`autoload.files`). */
  alwaysLoadedPathsOf(key: string): readonly string[] {
    this.alwaysLoaded ??= new Map(this.keep('always loaded', () => [...this.readAlwaysLoaded()]));
    return this.outsideProject(this.alwaysLoaded.get(key) ?? []);
  }

  private readAlwaysLoaded(): Map<string, string[]> {
    const paths = new Map<string, string[]>();
    for (const path of this.autoloaders.flatMap((autoloader) => autoloader.alwaysLoaded)) {
      // The file may be one of the project's own, so it can change, and may later leave the index
      // by being ignored in git.
      this.sources.dependencies.record(fileKey(path));
      const summary = this.index.summaryOf(path);
      for (const key of [
        ...declarationsByKey(summary).keys(),
        ...summary.aliases.map(({ name }) => classKey(name)),
      ])
        paths.set(key, [...(paths.get(key) ?? []), path]);
    }
    return paths;
  }

  /**
   * One autoloader for each installed `vendor/`. Most packages of a monorepo have none of their
   * own.
   */
  private get autoloaders(): Autoloader[] {
    if (!this.installed) {
      const { autoloadedVendorFolders: folders, store } = this.sources.project;
      const hasMaps = (folder: string) => store.entries(`${folder}/composer`).length > 0;
      this.installed = folders
        .filter(hasMaps)
        .map((folder) => new Autoloader(store, folder, this.keep));
    }
    return this.installed;
  }

  private outsideProject(paths: string[]): string[] {
    return [...new Set(paths)].filter((path) => !this.sources.isPhp(path));
  }
}
