/**
 * Records what a result depends on, so that the cache knows when to compute it again.
 *
 * Each dependency is a key, such as `file:src/A.php` or `class:app\a`. A failed lookup is recorded
 * too, because the result may change once that file or class exists.
 */
export class Dependencies {
  private current: Set<string> | undefined;

  /** Adds a key to the result being computed. Returns `true` if that result did not have it yet. */
  record(key: string): boolean {
    if (!this.current || this.current.has(key)) return false;
    this.current.add(key);
    return true;
  }

  track<Result>(work: () => Result): { result: Result; keys: string[] } {
    const outer = this.current;
    const keys = new Set<string>();
    this.current = keys;
    try {
      return { result: work(), keys: [...keys] };
    } catch (error) {
      // The outer result will report this error, and must be computed again when its cause changes.
      for (const key of keys) outer?.add(key);
      throw error;
    } finally {
      this.current = outer;
    }
  }

  /**
   * Runs `work` without recording its dependencies. Use it only where other keys already cover
   * them.
   */
  untracked<Result>(work: () => Result): Result {
    return this.track(work).result;
  }
}

/** The key that changes whenever any file of the project changes. */
export const ANY_FILE = 'file:*';

export function fileKey(path: string): string {
  return `file:${path}`;
}

/**
 * What a pattern key searches. A `paths` key changes when a file whose path matches is added or
 * removed. A `bytes` key changes when a PHP file is edited and its new content matches.
 */
type Searched = 'paths' | 'bytes';

export function patternKey(searched: Searched, { source, flags }: RegExp): string {
  return `${searched}:${flags}:${source}`;
}

export function isPatternKey(key: string): boolean {
  return key.startsWith('paths:') || key.startsWith('bytes:');
}

export function patternOfKey(searched: Searched, key: string): RegExp | undefined {
  const [, kind, flags, source = ''] = /^(\w+):(\w*):(.*)$/s.exec(key) ?? [];
  return kind === searched ? new RegExp(source, flags) : undefined;
}
