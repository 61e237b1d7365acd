import type { Symbols } from '../symbols/symbols.ts';
import type { TypeProvider } from './provider.ts';

/**
 * What all reasoning about types starts from. One lives as long as one result is being worked out,
 * so that what it remembers has been noted among that result's dependencies.
 */
export class TypeSystem {
  private readonly memos = new Map<unknown, Map<unknown, unknown>>();

  constructor(
    readonly symbols: Symbols,
    readonly providers: readonly TypeProvider[],
    /** If not, it believes only what PHP itself enforces. */
    readonly trustsDocs: boolean,
  ) {}

  /** `work` is also the name of the memo. A question that leads back to itself gets `whileBusy`. */
  remember<Key, Result>(
    work: (system: TypeSystem, key: Key) => Result,
    key: Key,
    whileBusy: Result,
  ): Result {
    const memo = this.memos.get(work) ?? new Map();
    this.memos.set(work, memo);
    if (!memo.has(key)) {
      memo.set(key, whileBusy);
      memo.set(key, work(this, key));
    }
    return memo.get(key);
  }
}
