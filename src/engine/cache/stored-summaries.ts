/**
 * The summaries of earlier runs, by content. A short run needs a few dozen of thousands, so each is
 * read, and checked, alone.
 */

import { crc32 } from 'node:zlib';
import { BUILD, CacheFile, type Sources, signatureOf } from '#project';
import type { FileSummary } from '#symbols';
import { bytesOf, numbersIn, WORD } from './sections.ts';

/** Saving copies them all, which takes longer than making so small a share anew. */
const NEGLIGIBLE_SHARE = 0.005;

/** A table of the paths pays only after so many have been looked up. */
const FEW_LOOKUPS = 200;
/** An infinite number, which JSON cannot hold. */
const INFINITY_AS_NULL = '"value":null';

/**
 * The file holds their count; for each the hash of its path, its signature and its end; and then the
 * records. A record is a line that names the content, and a line of JSON.
 */
export class StoredSummaries {
  private readonly file: CacheFile;
  private readonly pathHashes: Int32Array;
  private readonly signatures: Int32Array;
  private readonly ends: Int32Array;
  private positions: Map<number, number> | undefined;
  private lookups = 0;

  constructor(
    folder: string,
    private readonly sources: Sources,
  ) {
    this.file = new CacheFile(folder, `summaries-${BUILD}`);
    const [stated = 0] = numbersIn(this.file.readPart(0, WORD));
    const table = numbersIn(this.file.readPart(WORD, 3 * stated * WORD));
    const count = table.length / 3;
    this.pathHashes = table.subarray(0, count);
    this.signatures = table.subarray(count, 2 * count);
    this.ends = table.subarray(2 * count);
  }

  find(path: string): FileSummary | undefined {
    const position = this.positionOf(hashOf(path));
    const heading = position < 0 ? undefined : this.headingOf(path);
    const record = heading && this.recordAt(position)?.toString();
    return heading && record?.startsWith(heading)
      ? JSON.parse(record.slice(heading.length))
      : undefined;
  }

  private positionOf(pathHash: number): number {
    if (++this.lookups <= FEW_LOOKUPS) return this.pathHashes.indexOf(pathHash);
    this.positions ??= new Map(Array.from(this.pathHashes, (hash, position) => [hash, position]));
    return this.positions.get(pathHash) ?? -1;
  }

  /** Adds those that this run had to make. */
  save(summaries: ReadonlyMap<string, FileSummary>): void {
    if (summaries.size <= this.ends.length * NEGLIGIBLE_SHARE) return;
    const records = new Map<number, Buffer>();
    const earlier = this.read(0, this.ends.at(-1) ?? 0);
    this.pathHashes.forEach((pathHash, position) => {
      const record = this.recordAt(position, (start, end) => earlier.subarray(start, end));
      if (record) records.set(pathHash, record);
    });
    for (const [path, summary] of summaries) {
      const [heading, json] = [this.headingOf(path), JSON.stringify(summary)];
      if (heading && !json.includes(INFINITY_AS_NULL))
        records.set(hashOf(path), Buffer.from(heading + json));
    }
    const all = [...records.values()];
    const ends: number[] = [];
    for (const { length } of all) ends.push((ends.at(-1) ?? 0) + length);
    const table = [all.length, ...records.keys(), ...all.map(shortSignatureOf), ...ends];
    this.file.write([bytesOf(table), ...all]);
  }

  /** All that a summary is made from. Nothing for a file that a fix has changed. */
  private headingOf(path: string): string | undefined {
    const { project, replaced } = this.sources;
    const digest = replaced.has(path) ? undefined : this.sources.digestOf(path);
    return digest && `${digest} ${project.phpVersionOf(path)}\n`;
  }

  /** Nothing if it is damaged or from another machine, or if another run has replaced the file. */
  private recordAt(position: number, read = this.read): Buffer | undefined {
    const record = read(this.ends[position - 1] ?? 0, this.ends[position] ?? 0);
    return shortSignatureOf(record) === this.signatures[position] ? record : undefined;
  }

  private readonly read = (start: number, end: number): Buffer =>
    this.file.readPart((1 + 3 * this.ends.length) * WORD + start, end - start);
}

function hashOf(path: string): number {
  return crc32(path) | 0;
}

/** Four bytes are enough, since a forger has one try, and cannot tell whether it worked. */
function shortSignatureOf(record: Buffer): number {
  return signatureOf([record]).readInt32LE();
}
