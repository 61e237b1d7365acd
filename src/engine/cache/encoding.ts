/**
 * Results as lines of text: a table of all keys, then three lines for each result, with its name, the
 * numbers of its keys, and its value. A warm run touches few results, so the rest stay text.
 */
import { dependsOnAny, type Remembered } from '../memo.ts';

/** Searching a line once for each number pays only while the numbers are few. */
const FEW_NUMBERS = 30;

/** Only ever grows, so that the lines that were read can be written back as they are. */
class KeyTable {
  private numbers: Map<string, number> | undefined;
  private readonly numbersOfSets = new WeakMap<ReadonlySet<string>, Set<string>>();

  constructor(private readonly line: string) {}

  get keys(): string[] {
    return [...this.byKey().keys()];
  }

  add(key: string): number {
    const numbers = this.byKey();
    return numbers.get(key) ?? numbers.set(key, numbers.size).size - 1;
  }

  numbersOf(keys: ReadonlySet<string>): Set<string> {
    const numbers =
      this.numbersOfSets.get(keys) ??
      new Set([...keys].flatMap((key) => this.byKey().get(key)?.toString() ?? []));
    this.numbersOfSets.set(keys, numbers);
    return numbers;
  }

  private byKey(): Map<string, number> {
    this.numbers ??= new Map(
      (JSON.parse(this.line) as string[]).map((key, number) => [key, number]),
    );
    return this.numbers;
  }
}

class StoredResult {
  private decoded: { result: unknown } | undefined;

  constructor(
    /** With a space on both sides of each. */
    readonly numbers: string,
    readonly json: string,
    private readonly table: KeyTable,
  ) {}

  get result(): unknown {
    this.decoded ??= { result: JSON.parse(this.json)[0] };
    return this.decoded.result;
  }

  dependsOn(changed: ReadonlySet<string>): boolean {
    const wanted = this.table.numbersOf(changed);
    if (wanted.size > FEW_NUMBERS) return dependsOnAny(this.numbers.split(' '), wanted);
    return [...wanted].some((number) => this.numbers.includes(` ${number} `));
  }
}

export class StoredResults {
  readonly entries = new Map<string, Remembered>();
  readonly table: KeyTable;

  constructor([tableLine = '[]', ...lines]: string[] = []) {
    this.table = new KeyTable(tableLine);
    for (let index = 0; index < lines.length; index += 3) {
      const [name, numbers, json] = lines.slice(index, index + 3) as [string, string, string];
      this.entries.set(JSON.parse(name), new StoredResult(numbers, json, this.table));
    }
  }

  encode(entries: ReadonlyMap<string, Remembered>): string[] {
    const lines: string[] = [];
    for (const [name, entry] of entries) {
      lines.push(JSON.stringify(name));
      if ('keys' in entry)
        lines.push(
          ` ${entry.keys.map((key) => this.table.add(key)).join(' ')} `,
          JSON.stringify([entry.result]),
        );
      else if (entry instanceof StoredResult) lines.push(entry.numbers, entry.json);
    }
    return [JSON.stringify(this.table.keys), ...lines];
  }
}
