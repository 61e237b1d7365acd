/** Results as lines of text. A line is decoded only when a run needs it. */
import type { Remembered } from '../memo.ts';

class StoredResult implements Remembered {
  private decoded: { result: unknown } | undefined;
  private decodedKeys: string[] | undefined;

  constructor(
    readonly json: string,
    private readonly numbers: string,
    private readonly table: () => readonly string[],
  ) {}

  get result(): unknown {
    this.decoded ??= { result: JSON.parse(this.json)[0] };
    return this.decoded.result;
  }

  get keys(): string[] {
    this.decodedKeys ??= (JSON.parse(this.numbers) as number[]).map(
      (number) => this.table()[number] as string,
    );
    return this.decodedKeys;
  }
}

/** The first line is a table of all keys; each result then has three: its name, keys and value. */
export function encodeResults(entries: ReadonlyMap<string, Remembered>): string[] {
  const table = new Map<string, number>();
  const numberOf = (key: string) => table.get(key) ?? table.set(key, table.size).size - 1;
  const lines = [...entries].flatMap(([name, entry]) => [
    JSON.stringify(name),
    JSON.stringify(entry.keys.map(numberOf)),
    entry instanceof StoredResult ? entry.json : JSON.stringify([entry.result]),
  ]);
  return [JSON.stringify([...table.keys()]), ...lines];
}

export function decodeResults([tableLine = '[]', ...lines]: string[]): {
  entries: Map<string, Remembered>;
  allKeys(): readonly string[];
} {
  let keys: string[] | undefined;
  const allKeys = () => {
    keys ??= JSON.parse(tableLine) as string[];
    return keys;
  };
  const entries = new Map<string, Remembered>();
  for (let index = 0; index < lines.length; index += 3) {
    const [name, numbers, json] = lines.slice(index, index + 3) as [string, string, string];
    entries.set(JSON.parse(name), new StoredResult(json, numbers, allKeys));
  }
  return { entries, allKeys };
}

export function isRestored(entry: Remembered): boolean {
  return entry instanceof StoredResult;
}
