/** The cache on disk. Whatever goes wrong here costs time and nothing else. */
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';

const CACHE_FOLDER = '.phplx-cache';

/** One for each way in which phplx has lately been run. */
const KEPT_FILES = 6;
const ABANDONED_AFTER_MS = 60 * 60 * 1000;

/** Lines of text, behind a checksum. */
export class CacheFile {
  private readonly folder: string;
  private readonly path: string;

  constructor(root: string, identity: string) {
    this.folder = join(root, CACHE_FOLDER);
    this.path = join(this.folder, `${createHash('sha1').update(identity).digest('hex')}.cache`);
  }

  /** Nothing if the file is absent or damaged. */
  read(): string[] | undefined {
    try {
      const bytes = fs.readFileSync(this.path);
      const start = bytes.indexOf('\n') + 1;
      const body = bytes.subarray(start);
      return bytes.toString('latin1', 0, start - 1) === checksum(body)
        ? body.toString().split('\n')
        : undefined;
    } catch {
      return undefined;
    }
  }

  /** A rename puts it in place, so of two runs at once the later one wins whole. */
  write(lines: readonly string[]): void {
    const temporary = `${this.path}.${process.pid}.tmp`;
    try {
      fs.mkdirSync(this.folder, { recursive: true });
      // A link could lead the writes, and the pruning, out of the project.
      if (!fs.lstatSync(this.folder).isDirectory()) return;
      this.ignoreInGit();
      const body = Buffer.from(lines.join('\n'));
      fs.writeFileSync(temporary, Buffer.concat([Buffer.from(`${checksum(body)}\n`), body]), {
        flag: 'wx',
      });
      fs.renameSync(temporary, this.path);
      this.prune();
    } catch {
      discard(temporary);
    }
  }

  private ignoreInGit(): void {
    const file = join(this.folder, '.gitignore');
    if (fs.lstatSync(file, { throwIfNoEntry: false })?.size !== 2) {
      discard(file);
      fs.writeFileSync(file, '*\n');
    }
  }

  private prune(): void {
    const files = fs.readdirSync(this.folder).map((name) => join(this.folder, name));
    const ageOf = (file: string) => Date.now() - fs.lstatSync(file).mtimeMs;
    const caches = files
      .filter((file) => file.endsWith('.cache'))
      .sort((first, second) => ageOf(first) - ageOf(second));
    const abandoned = files.filter(
      (file) => file.endsWith('.tmp') && ageOf(file) > ABANDONED_AFTER_MS,
    );
    for (const file of [...caches.slice(KEPT_FILES), ...abandoned]) discard(file);
  }
}

function checksum(body: Buffer): string {
  return `${body.length} ${crc32(body)}`;
}

function discard(file: string): void {
  try {
    fs.rmSync(file);
  } catch {
    // It is gone already, or will be pruned by a run that may.
  }
}
