import { type Dependencies, isPatternKey } from '#project';

export interface MemoEntry {
  result: unknown;
  keys: string[];
}

/** Results from the cache. */
export interface CachedResults {
  readonly patternKeys: readonly string[];
  find(name: string): { result: unknown } | undefined;
  /** Forgets those that depend on any of these keys, and gives their names. */
  invalidate(changed: ReadonlySet<string>): string[];
}

const SHARED = 'shared:';

/** Results, each kept until something that it looked at changes. */
export class Memo {
  /** Those of this run. */
  readonly entries = new Map<string, MemoEntry>();
  cached: CachedResults | undefined;
  private readonly loadedFromCache = new Map<string, { result: unknown }>();

  constructor(
    private readonly dependencies: Dependencies,
    /** Runs the work for one result, apart from that for any other. */
    private readonly isolate: <Result>(work: () => Result) => Result,
  ) {}

  /** The keys that stand for a search, and that some result may depend on. */
  get patternKeys(): Set<string> {
    const found = new Set(this.cached?.patternKeys);
    for (const { keys } of this.entries.values()) {
      for (const key of keys) if (isPatternKey(key)) found.add(key);
    }
    return found;
  }

  has(name: string): boolean {
    return this.entries.has(name) || this.fromCache(name) !== undefined;
  }

  get<Result>(name: string, work: () => Result): Result {
    const known = this.entries.get(name) ?? this.fromCache(name);
    if (known) return known.result as Result;
    const entry = this.dependencies.track(() => this.isolate(work));
    this.entries.set(name, entry);
    return entry.result;
  }

  /** For a result that came of the work just done for another. */
  addWithSameKeys(other: string, name: string, result: unknown): void {
    const entry = this.entries.get(other);
    if (entry) this.entries.set(name, { result, keys: entry.keys });
  }

  /** For a result that others build on. They depend on it by one key, not by all of its own. */
  share<Result>(name: string, work: () => Result): Result {
    this.dependencies.record(SHARED + name);
    return this.get(SHARED + name, work);
  }

  invalidate(changed: ReadonlySet<string>): void {
    const stale = this.cached?.invalidate(changed) ?? [];
    for (const [name, { keys }] of this.entries) {
      if (keys.some((key) => changed.has(key))) stale.push(name);
    }
    for (const name of stale) {
      this.entries.delete(name);
      this.loadedFromCache.delete(name);
    }
    const shared = stale.filter((name) => name.startsWith(SHARED));
    if (shared.length > 0) this.invalidate(new Set(shared));
  }

  private fromCache(name: string): { result: unknown } | undefined {
    const found = this.loadedFromCache.get(name) ?? this.cached?.find(name);
    if (found) this.loadedFromCache.set(name, found);
    return found;
  }
}
