import { posix } from 'node:path';
import { foldCase, toText } from '#syntax';
import type { FileStore } from '../file-store.ts';
import { readGeneratedMap } from './generated-maps.ts';

/**
 * Caches the JSON result of `work` between runs, until a file that Composer installed or generated
 * changes.
 */
export type CacheResult = <Result>(name: string, work: () => Result) => Result;

type PathMap = Map<string, string[]>;

/**
 * Finds the file of a class as Composer's autoloader would, but ignoring case, as PHP does for
 * class names.
 */
export class Autoloader {
  private readonly maps = new Map<string, PathMap>();
  private readonly filesByClass = new Map<string, string[]>();
  private readonly listings = new Map<string, PathMap>();

  constructor(
    private readonly store: FileStore,
    private readonly vendorFolder: string,
    private readonly cacheResult: CacheResult,
  ) {}

  /** The files that may declare a class, with symbolic links resolved. */
  filesFor(className: string): string[] {
    let files = this.filesByClass.get(className);
    if (!files) {
      const mapped = this.map('classmap').get(foldCase(className));
      files = this.resolveAll(mapped ?? [...this.byPsr4(className), ...this.byPsr0(className)]);
      this.filesByClass.set(className, files);
    }
    return files;
  }

  /** The `files` section of the autoloader, which is where packages declare their functions. */
  get alwaysLoaded(): string[] {
    return this.resolveAll([...this.map('files').values()].flat());
  }

  private byPsr4(className: string): string[] {
    const parts = className.split('\\');
    const found: string[] = [];
    for (let count = parts.length - 1; count >= 0; count--) {
      for (const folder of this.map('psr4').get(prefixOf(parts, count)) ?? []) {
        found.push(...this.findBelow(folder, parts.slice(count)));
      }
    }
    return found;
  }

  private byPsr0(className: string): string[] {
    const folded = foldCase(className);
    // In PSR-0, `_` separates folders only in the class's short name: `A_B\C_D` is `A_B/C/D.php`.
    const parts = className.split(/\\|_(?!.*\\)/);
    return [...this.map('namespaces')]
      .filter(([prefix]) => folded.startsWith(prefix))
      .flatMap(([, folders]) => folders.flatMap((folder) => this.findBelow(folder, parts)));
  }

  private findBelow(folder: string, parts: string[]): string[] {
    const [first, ...rest] = parts;
    if (first === undefined) return [folder];
    const wanted = toText(rest.length > 0 ? first : `${first}.php`).toLowerCase();
    return (this.listing(folder).get(wanted) ?? []).flatMap((name) =>
      this.findBelow(`${folder}/${name}`, rest),
    );
  }

  /** The entries of a folder, keyed by their names in lower case. */
  private listing(folder: string): PathMap {
    let listing = this.listings.get(folder);
    if (!listing) {
      listing = new Map();
      for (const name of this.store.entries(posix.normalize(folder))) {
        listing.set(name.toLowerCase(), [...(listing.get(name.toLowerCase()) ?? []), name]);
      }
      this.listings.set(folder, listing);
    }
    return listing;
  }

  private resolveAll(paths: string[]): string[] {
    return [
      ...new Set(paths.flatMap((path) => this.store.resolveFile(posix.normalize(path)) ?? [])),
    ];
  }

  private map(name: 'classmap' | 'psr4' | 'namespaces' | 'files'): PathMap {
    let map = this.maps.get(name);
    if (!map) {
      const path = `${this.vendorFolder}/composer/autoload_${name}.php`;
      const entries = this.cacheResult(path, () => readGeneratedMap(this.store, path));
      map = new Map(
        entries.map(([key, paths], index) => [
          name === 'files' ? `${index}` : foldCase(key),
          paths,
        ]),
      );
      this.maps.set(name, map);
    }
    return map;
  }
}

function prefixOf(parts: string[], count: number): string {
  return count === 0 ? '' : foldCase(`${parts.slice(0, count).join('\\')}\\`);
}
