import { posix } from 'node:path';
import { Autoloader, type CacheResult, fileKey, folderOf, type Sources } from '#project';
import { enclosingFunction, isMagicConstant, PhpFile, toText } from '#syntax';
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
    const loaded = new Set(this.autoloaders.flatMap((autoloader) => autoloader.alwaysLoaded));
    for (const path of loaded) {
      for (const included of this.includedBy(path)) loaded.add(included);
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

  /** Guzzle and others let Composer load a small file, which does `require __DIR__ . '/functions.php'`. */
  private includedBy(path: string): string[] {
    const { sources } = this;
    const file = /\b(?:require|include)/.test(sources.text(path)?.text ?? '')
      ? sources.openDeclarations(path)
      : undefined;
    if (!(file instanceof PhpFile)) return [];
    return file.nodesOf('include').flatMap(({ operand }) => {
      if (
        operand.kind !== 'binary' ||
        !isMagicConstant(operand.left, '__DIR__') ||
        operand.right.kind !== 'string' ||
        enclosingFunction(operand)
      )
        return [];
      return (
        sources.project.store.resolveFile(
          posix.join(folderOf(path), toText(operand.right.value)),
        ) ?? []
      );
    });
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
