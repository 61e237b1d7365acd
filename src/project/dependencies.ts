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

/** Changes when a file whose path matches comes or goes. */
export function pathsKey({ source, flags }: RegExp): string {
  return `paths:${flags}:${source}`;
}

export function patternOfPathsKey(key: string): RegExp | undefined {
  const [, flags, source] = /^paths:(\w*):(.*)$/s.exec(key) ?? [];
  return source === undefined ? undefined : new RegExp(source, flags);
}
