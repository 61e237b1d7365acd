import { patternKey, patternOfKey } from './dependencies.ts';

/** The results of the searches, as JSON for the cache. */
export type SavedSearches = [key: string, paths: string[]][];

/** A limit, because every saved search must be run again on each file that changes. */
const KEPT_SEARCHES = 100;

/**
 * Finds the files whose content matches a pattern. The first search for a pattern reads every file;
 * after that, only changed files are read again.
 */
export class ContentSearches {
  private matchesByKey = new Map<string, Set<string>>();

  constructor(
    private readonly paths: readonly string[],
    private readonly mayMatch: (path: string, pattern: RegExp) => boolean,
  ) {}

  find(pattern: RegExp): string[] {
    const key = patternKey('bytes', pattern);
    const found =
      this.matchesByKey.get(key) ??
      new Set(this.paths.filter((path) => this.mayMatch(path, pattern)));
    this.matchesByKey.set(key, found);
    return this.paths.filter((path) => found.has(path));
  }

  /** Brings the results up to date for files that are new or have changed. */
  update(changed: readonly string[]): void {
    for (const [key, found] of this.matchesByKey) {
      const pattern = patternOfKey('bytes', key) as RegExp;
      for (const path of changed) {
        if (this.mayMatch(path, pattern)) found.add(path);
        else found.delete(path);
      }
    }
  }

  save(): SavedSearches {
    return [...this.matchesByKey].slice(-KEPT_SEARCHES).map(([key, found]) => [key, [...found]]);
  }

  restore(earlier: SavedSearches, changed: readonly string[]): void {
    this.matchesByKey = new Map(earlier.map(([key, paths]) => [key, new Set(paths)]));
    this.update(changed);
  }
}
