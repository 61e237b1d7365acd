import type { ClassInfo, FunctionInfo, Symbols } from '#symbols';
import type { Name } from '#syntax';
import type { TypeProvider } from './provider.ts';

/**
 * What every question about types needs: the symbols, the type providers, and a memo. A new one is
 * made for each cached result. Otherwise a memoized answer would skip the symbol look-ups that
 * record what the result depends on.
 */
export class TypeSystem {
  private readonly memos = new Map<unknown, Map<unknown, unknown>>();

  constructor(
    readonly symbols: Symbols,
    readonly providers: readonly TypeProvider[],
    /**
     * True for ordinary inference, which believes docblocks and type providers. False for
     * "guaranteed" types, which believe only what PHP itself enforces: see `FileTypes.guaranteed`.
     */
    readonly trustsDocs: boolean,
  ) {}

  /**
   * Guaranteed types treat a conditionally declared class as unknown, since another declaration may
   * be the one that runs.
   */
  findClass(name: string): ClassInfo | undefined {
    const info = this.symbols.findClass(name);
    return this.trustsDocs || !info?.fallback ? info : undefined;
  }

  findFunction(name: string | Name): FunctionInfo | undefined {
    const found = this.symbols.findFunction(name);
    return this.trustsDocs || !found?.summary.isFallback ? found : undefined;
  }

  /**
   * Memoizes `work(system, key)`. Each `work` function has its own memo, so pass a named function
   * and not a new closure. If the work asks for its own result, as a recursive type alias does, it
   * gets `whileBusy`.
   */
  remember<Key, Result>(
    work: (system: TypeSystem, key: Key) => Result,
    key: Key,
    whileBusy: Result,
  ): Result {
    let memo = this.memos.get(work);
    if (!memo) {
      memo = new Map();
      this.memos.set(work, memo);
    }
    if (!memo.has(key)) {
      memo.set(key, whileBusy);
      memo.set(key, work(this, key));
    }
    return memo.get(key) as Result;
  }
}
