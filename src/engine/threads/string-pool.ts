/**
 * A message between threads arrives with a copy of each string. The same names stand in the results
 * of thousands of files, so in a large project those copies add up.
 */
export class StringPool {
  private readonly strings = new Map<string, string>();

  /** Replaces each string in plain data, at any depth, with the first equal one that it has seen. */
  share(data: object): void {
    const fields = data as Record<string | number, unknown>;
    for (const key of Array.isArray(data) ? data.keys() : Object.keys(data)) {
      const value = fields[key];
      if (typeof value === 'object' && value !== null) this.share(value);
      else if (typeof value === 'string') {
        const known = this.strings.get(value);
        if (known === undefined) this.strings.set(value, value);
        else fields[key] = known;
      }
    }
  }
}
