/** File contents in git's object store, as byte strings. Each function runs git at most once. */

import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseBlobs } from '#project';
import type { Repository } from './repository.ts';

const SHA1_DIGITS = 40;

/** The id that git gives these bytes, in a repository whose ids look like the sample. */
export function blobId(bytes: string, sample: string): string {
  return createHash(sample.length === SHA1_DIGITS ? 'sha1' : 'sha256')
    .update(`blob ${bytes.length}\0`)
    .update(bytes, 'latin1')
    .digest('hex');
}

/** By id. One that git lacks is left out. */
export function readBlobs(repository: Repository, ids: readonly string[]): Map<string, string> {
  const input = Buffer.from(`${ids.join('\n')}\n`);
  return parseBlobs(repository.run(['cat-file', '--batch', '--buffer'], { input }), ids);
}

/** Stores the texts as they are, and gives their ids. */
export function writeBlobs(
  repository: Repository,
  texts: readonly string[],
  scratchFolder: string,
): string[] {
  const files = texts.map((text, index) => {
    const file = join(scratchFolder, `blob-${index}`);
    writeFileSync(file, text, 'latin1');
    return file;
  });
  const input = Buffer.from(files.map((file) => `${file}\n`).join(''));
  const ids = repository.run(['hash-object', '-w', '--no-filters', '--stdin-paths'], { input });
  return ids.toString().split('\n').slice(0, -1);
}
