import type { ClassInfo, FunctionInfo, Symbols } from '#symbols';
import type { Name } from '#syntax';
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

  /** PHP enforces nothing of a fallback, since another declaration may be the one that runs. */
  findClass(name: string): ClassInfo | undefined {
    const info = this.symbols.findClass(name);
    return this.trustsDocs || !info?.fallback ? info : undefined;
  }

  findFunction(name: string | Name): FunctionInfo | undefined {
    const found = this.symbols.findFunction(name);
    return this.trustsDocs || !found?.summary.isFallback ? found : undefined;
  }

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
