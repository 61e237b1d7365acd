/**
 * The results of an earlier run. A warm run touches few of them, so they stay bytes until asked for.
 * Keys are kept as hashes: two that collide only make a result be worked out again. Names that collide
 * are both kept, since a shared result that went missing could not pass a change on to its users.
 */
import { isPatternKey } from '#project';
import { countWhile } from '#syntax';
import type { CachedResults, MemoEntry } from '../memo.ts';
import { bytesOf, numbersIn } from './sections.ts';

/** Searching all keys once for each that changed pays only while those are few. */
const FEW_KEYS = 50;

/** Likewise, a table of the names pays only after so many have been asked for. */
const FEW_NAMES = 200;

const NOTHING = Buffer.alloc(0);

export class StoredResults implements CachedResults {
  readonly patternKeys: readonly string[];
  /** For each result: the hash of its name, and where its keys and its record end. */
  private readonly names: Int32Array;
  private readonly keyEnds: Int32Array;
  private readonly recordEnds: Int32Array;
  private readonly keys: Int32Array;
  /** Two lines of JSON for each result: its name and its value. */
  private readonly records: Buffer;
  /** By the hash of a name, the last result that has it. */
  private positions: Map<number, number> | undefined;
  private namesAskedFor = 0;
  private readonly dropped = new Set<number>();

  constructor(sections: readonly Buffer[] = []) {
    const numbers = (index: number) => numbersIn(sections[index] ?? NOTHING);
    this.names = numbers(0);
    this.keyEnds = numbers(1);
    this.recordEnds = numbers(2);
    this.keys = numbers(3);
    this.records = sections[4] ?? NOTHING;
    this.patternKeys = JSON.parse(sections[5]?.toString() ?? '[]');
  }

  find(name: string): { result: unknown } | undefined {
    const hash = hashOf(name);
    const head = `${JSON.stringify(name)}\n`;
    let position = this.lastPositionOf(hash);
    while (position >= 0) {
      const record = this.recordAt(position).toString();
      if (record.startsWith(head))
        return this.dropped.has(position) ? undefined : JSON.parse(record.slice(head.length));
      position = this.names.subarray(0, position).lastIndexOf(hash);
    }
    return undefined;
  }

  invalidate(changed: ReadonlySet<string>): string[] {
    const wanted = new Set([...changed].map(hashOf));
    return this.placesOf(wanted).flatMap((place) => {
      const position = countWhile(this.keyEnds, (end) => end <= place);
      if (this.dropped.has(position)) return [];
      this.dropped.add(position);
      const record = this.recordAt(position);
      return JSON.parse(record.toString('utf8', 0, record.indexOf('\n'))) as string;
    });
  }

  /** The sections for those that still hold, and for these new ones. */
  encode(entries: ReadonlyMap<string, MemoEntry>): Uint8Array[][] {
    const table = new Table(this.patternKeys);
    this.names.forEach((name, position) => {
      if (this.dropped.has(position)) return;
      const keys = this.keys.subarray(this.keyEnds[position - 1] ?? 0, this.keyEnds[position]);
      table.add(name, bytesOf(keys), this.recordAt(position));
    });
    for (const [name, entry] of entries) table.addNew(name, entry);
    return table.sections();
  }

  private lastPositionOf(hash: number): number {
    if (++this.namesAskedFor <= FEW_NAMES) return this.names.lastIndexOf(hash);
    this.positions ??= new Map(Array.from(this.names, (name, position) => [name, position]));
    return this.positions.get(hash) ?? -1;
  }

  private recordAt(position: number): Buffer {
    return this.records.subarray(this.recordEnds[position - 1] ?? 0, this.recordEnds[position]);
  }

  private placesOf(wanted: ReadonlySet<number>): number[] {
    const { keys } = this;
    const places: number[] = [];
    if (wanted.size > FEW_KEYS) {
      for (let place = 0; place < keys.length; place++) {
        if (wanted.has(keys[place] as number)) places.push(place);
      }
      return places;
    }
    for (const key of wanted) {
      for (let place = keys.indexOf(key); place >= 0; place = keys.indexOf(key, place + 1))
        places.push(place);
    }
    return places;
  }
}

/** Bytes that are joined where they already lie side by side, as most stored ones do. */
class Column {
  readonly ends: number[] = [];
  private readonly runs: { buffer: ArrayBufferLike; start: number; end: number }[] = [];

  get parts(): Uint8Array[] {
    return this.runs.map(({ buffer, start, end }) => new Uint8Array(buffer, start, end - start));
  }

  add({ buffer, byteOffset, length }: Uint8Array): void {
    this.ends.push((this.ends.at(-1) ?? 0) + length);
    const last = this.runs.at(-1);
    if (last?.buffer === buffer && last.end === byteOffset) last.end += length;
    else this.runs.push({ buffer, start: byteOffset, end: byteOffset + length });
  }
}

class Table {
  private readonly names: number[] = [];
  private readonly keys = new Column();
  private readonly records = new Column();
  private readonly patternKeys: Set<string>;
  private readonly hashes = new Map<string, number>();

  constructor(patternKeys: readonly string[]) {
    this.patternKeys = new Set(patternKeys);
  }

  add(name: number, keys: Uint8Array, record: Uint8Array): void {
    this.names.push(name);
    this.keys.add(keys);
    this.records.add(record);
  }

  addNew(name: string, { keys, result }: MemoEntry): void {
    const record = Buffer.from(`${JSON.stringify(name)}\n${JSON.stringify({ result })}`);
    this.add(hashOf(name), bytesOf(keys.map((key) => this.hashOfKey(key))), record);
  }

  sections(): Uint8Array[][] {
    const keyEnds = this.keys.ends.map((end) => end / Int32Array.BYTES_PER_ELEMENT);
    return [
      ...[this.names, keyEnds, this.records.ends].map((numbers) => [bytesOf(numbers)]),
      this.keys.parts,
      this.records.parts,
      [Buffer.from(JSON.stringify([...this.patternKeys]))],
    ];
  }

  private hashOfKey(key: string): number {
    let hash = this.hashes.get(key);
    if (hash === undefined) {
      hash = hashOf(key);
      this.hashes.set(key, hash);
      if (isPatternKey(key)) this.patternKeys.add(key);
    }
    return hash;
  }
}

/** FNV-1a. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return hash;
}
