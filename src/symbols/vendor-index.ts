import { Autoloader } from '../project/composer/autoloader.ts';
import type { Sources } from '../project/sources.ts';
import { ProjectIndex } from './project-index.ts';

/** Which files outside the project's own declare what, found on demand through Composer. */
export class VendorIndex {
  private readonly autoloaders: Autoloader[];
  private alwaysLoaded: ProjectIndex | undefined;

  constructor(private readonly sources: Sources) {
    const { packages, store, composer } = sources.project;
    const folders = packages.map(({ vendorFolder }) => vendorFolder);
    if (!composer) folders.push('vendor');
    this.autoloaders = folders.map((folder) => new Autoloader(store, folder));
  }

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

  private outsideProject(paths: string[]): string[] {
    return [...new Set(paths)].filter((path) => !this.sources.isPhp(path));
  }
}
