import { Autoloader } from '../project/composer/autoloader.ts';
import type { Sources } from '../project/sources.ts';
import { ProjectIndex } from './project-index.ts';

/** Which files outside the project's own declare what, found on demand through Composer. */
export class VendorIndex {
  private installed: Autoloader[] | undefined;
  private alwaysLoaded: ProjectIndex | undefined;

  constructor(private readonly sources: Sources) {}

  /** The files that Composer would try for a class. */
  pathsOfClass(name: string): string[] {
    return this.outsideProject(this.autoloaders.flatMap((autoloader) => autoloader.filesFor(name)));
  }

  /** Among the files that Composer always loads. */
  alwaysLoadedPathsOf(key: string): readonly string[] {
    if (!this.alwaysLoaded) {
      this.alwaysLoaded = new ProjectIndex(this.sources);
      const paths = this.autoloaders.flatMap((autoloader) => autoloader.alwaysLoaded);
      for (const path of this.outsideProject(paths)) this.alwaysLoaded.add(path);
    }
    return this.alwaysLoaded.pathsOf(key);
  }

  /** Most packages inside a repository have no `vendor/` of their own. */
  private get autoloaders(): Autoloader[] {
    if (!this.installed) {
      const { packages, store, composer } = this.sources.project;
      const folders = [
        ...packages.map(({ vendorFolder }) => vendorFolder),
        ...(composer ? [] : ['vendor']),
      ];
      const hasMaps = (folder: string) => store.entries(`${folder}/composer`).length > 0;
      this.installed = folders.filter(hasMaps).map((folder) => new Autoloader(store, folder));
    }
    return this.installed;
  }

  private outsideProject(paths: string[]): string[] {
    return [...new Set(paths)].filter((path) => !this.sources.isPhp(path));
  }
}
