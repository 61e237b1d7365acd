import { posix } from 'node:path';
import { Autoloader, type CacheResult, folderOf, type Sources } from '#project';
import { enclosingFunction, isMagicConstant, PhpFile, toText } from '#syntax';
import { DeclarationSearch } from './declaration-search.ts';
import { classKey } from './keys.ts';
import { declarationsByKey, type ProjectIndex } from './project-index.ts';

/**
 * Finds the files in `vendor/` that declare a symbol. It follows Composer's autoload maps, so only
 * the files that are needed are read.
 */
export class VendorIndex {
  private installed: Autoloader[] | undefined;
  private search: DeclarationSearch | undefined;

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
    // These files are large, as Symfony's polyfills are, so only those that may declare the name are parsed.
    this.search ??= new DeclarationSearch(
      this.sources,
      this.keep('always loaded', () => this.listAlwaysLoaded()),
    );
    return this.outsideProject([...this.search.pathsFor(key)].sort()).filter((path) => {
      const summary = this.index.summaryOf(path);
      return (
        declarationsByKey(summary).has(key) ||
        summary.aliases.some(({ name }) => classKey(name) === key)
      );
    });
  }

  private listAlwaysLoaded(): string[] {
    const loaded = new Set(this.autoloaders.flatMap((autoloader) => autoloader.alwaysLoaded));
    for (const path of loaded) for (const included of this.includedBy(path)) loaded.add(included);
    return [...loaded];
  }

  /** Guzzle and others let Composer load a small file, which does `require __DIR__ . '/functions.php'`. */
  private includedBy(path: string): string[] {
    const { sources } = this;
    const file = /\b(?:require|include)(?:_once)?[\s(]*__DIR__/.test(sources.text(path)?.text ?? '')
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
