/**
 * Notes what a result looked at, as keys such as `file:src/A.php` or `class:app\a`, whether or not
 * that thing existed. A result stays true until one of its keys changes.
 */
export class Dependencies {
  private current: Set<string> | undefined;

  /** Says whether the key is new to the result that is being worked out. */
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
      // The failure becomes part of the outer result, and must end when its cause does.
      for (const key of keys) outer?.add(key);
      throw error;
    } finally {
      this.current = outer;
    }
  }

  /** Does work whose inputs are covered by other keys. */
  untracked<Result>(work: () => Result): Result {
    return this.track(work).result;
  }
}

/** Changes whenever any file of the project does. */
export const ANY_FILE = 'file:*';

export function fileKey(path: string): string {
  return `file:${path}`;
}

/**
 * A key for `paths` changes when a file whose path matches comes or goes. One for `bytes` changes when
 * a PHP file changes and then matches.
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
