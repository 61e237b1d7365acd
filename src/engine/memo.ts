import type { Dependencies } from '../project/dependencies.ts';

export interface Remembered {
  result: unknown;
  keys: string[];
}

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

  invalidate(changed: ReadonlySet<string>): void {
    for (const [name, { keys }] of this.entries) {
      if (keys.some((key) => changed.has(key))) this.entries.delete(name);
    }
  }
}
