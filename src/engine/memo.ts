import type { Dependencies } from '../project/dependencies.ts';

/** A result of this run, or one from the cache. */
export type Remembered =
  | { result: unknown; keys: string[] }
  | { readonly result: unknown; dependsOn(changed: ReadonlySet<string>): boolean };

export function dependsOnAny(keys: readonly string[], changed: ReadonlySet<string>): boolean {
  return keys.some((key) => changed.has(key));
}

const SHARED = 'shared:';

/** Results, each kept until something that it looked at changes. */
export class Memo {
  readonly entries = new Map<string, Remembered>();

  constructor(
    private readonly dependencies: Dependencies,
    /** Runs the work for one result, apart from that for any other. */
    private readonly isolate: <Result>(work: () => Result) => Result,
  ) {}

  get<Result>(name: string, work: () => Result): Result {
    const entry = this.entries.get(name) ?? this.dependencies.track(() => this.isolate(work));
    this.entries.set(name, entry);
    return entry.result as Result;
  }

  /** For a result that others build on. They depend on it by one key, not by all of its own. */
  share<Result>(name: string, work: () => Result): Result {
    this.dependencies.record(SHARED + name);
    return this.get(SHARED + name, work);
  }

  invalidate(changed: ReadonlySet<string>): void {
    const stale = [...this.entries].filter(([, entry]) =>
      'keys' in entry ? dependsOnAny(entry.keys, changed) : entry.dependsOn(changed),
    );
    for (const [name] of stale) this.entries.delete(name);
    const shared = stale.map(([name]) => name).filter((name) => name.startsWith(SHARED));
    if (shared.length > 0) this.invalidate(new Set(shared));
  }
}
