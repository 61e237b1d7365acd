import { isDeepStrictEqual } from 'node:util';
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

type Rows = Record<string, unknown>;

/** A shared result whose users depend on single rows of it. */
interface Table {
  build(): Rows;
  /** As its users last saw them. */
  rows: Rows;
  /** The dependency key of each row. One string serves all the results that list it. */
  keys: Map<string, string>;
}

/** Results, each kept until something that it looked at changes. */
export class Memo {
  /** Those of this run. */
  readonly entries = new Map<string, MemoEntry>();
  cached: CachedResults | undefined;
  private readonly loadedFromCache = new Map<string, { result: unknown }>();
  private readonly tables = new Map<string, Table>();
  private readonly sharedKeys = new Map<string, string>();

  constructor(
    private readonly dependencies: Dependencies,
    /** Runs the work for one result, apart from that for any other. */
    private readonly isolate: <Result>(work: () => Result) => Result,
  ) {}

  /** The keys that stand for a search, and that some result may depend on. */
  get patternKeys(): Set<string> {
    const found = new Set(this.cached?.patternKeys);
    // Results that were worked out together share one list.
    for (const keys of new Set(Array.from(this.entries.values(), (entry) => entry.keys))) {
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
    const key = this.sharedKeyOf(name);
    this.dependencies.record(key);
    return this.get(key, work);
  }

  /**
   * One row of a shared result. Its user depends on the whole too, for a run that takes that user
   * from the cache, and so cannot build the table again to compare the rows.
   */
  row(name: string, row: string, build: () => Rows): unknown {
    const rows = this.share(name, build);
    const tableKey = this.sharedKeyOf(name);
    const table = this.tables.get(tableKey) ?? { build, rows, keys: new Map() };
    this.tables.set(tableKey, table);
    this.dependencies.record(keyOfRow(tableKey, table, row));
    return Object.hasOwn(rows, row) ? rows[row] : undefined;
  }

  /** Removes and gives the results that no other builds on. */
  takeUnshared(): [string, MemoEntry][] {
    const taken = [...this.entries].filter(([name]) => !name.startsWith(SHARED));
    for (const [name] of taken) this.entries.delete(name);
    return taken;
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
    const whole = shared.filter((name) => !this.tables.has(name));
    if (whole.length > 0) this.invalidate(new Set(whole));
    // A table is built from what is left, so the other stale results must have gone by now.
    const rows = shared.flatMap((name) => this.rebuild(name));
    if (rows.length > 0) this.invalidate(new Set(rows));
  }

  /** Gives the keys of the rows that have changed. */
  private rebuild(name: string): string[] {
    const table = this.tables.get(name);
    if (!table) return [];
    const before = table.rows;
    try {
      table.rows = this.get(name, table.build);
    } catch {
      // Its users will meet the same error, and be named then.
      this.tables.delete(name);
      return [name];
    }
    return [...new Set([...Object.keys(before), ...Object.keys(table.rows)])]
      .filter((row) => !isDeepStrictEqual(before[row], table.rows[row]))
      .map((row) => keyOfRow(name, table, row));
  }

  private sharedKeyOf(name: string): string {
    let key = this.sharedKeys.get(name);
    if (key === undefined) {
      key = SHARED + name;
      this.sharedKeys.set(name, key);
    }
    return key;
  }

  private fromCache(name: string): { result: unknown } | undefined {
    const found = this.loadedFromCache.get(name) ?? this.cached?.find(name);
    if (found) this.loadedFromCache.set(name, found);
    return found;
  }
}

function keyOfRow(tableKey: string, { keys }: Table, row: string): string {
  let key = keys.get(row);
  if (key === undefined) {
    key = `${tableKey}#${row}`;
    keys.set(row, key);
  }
  return key;
}
