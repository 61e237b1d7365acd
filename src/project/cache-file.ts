/** One file of a cache on disk. Errors are swallowed: without its cache, a run is only slower. */

import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { removeQuietly } from './remove-quietly.ts';
import { SIGNATURE_BYTES, signatureOf } from './signing.ts';

export const CACHE_FOLDER = '.phplx-cache';
/** Enough for six recent configurations, plus the cache files that all of them share. */
const KEPT_FILES = 10;
const ABANDONED_AFTER_MS = 60 * 60 * 1000;

/** The file holds a signature, followed by the bytes that were written. */
export class CacheFile {
  private readonly path: string;

  constructor(
    private readonly folder: string,
    private readonly name: string,
    /** How many cache files the folder may hold. The oldest beyond that are deleted. */
    private readonly keptFiles = KEPT_FILES,
  ) {
    this.path = join(folder, `${name}.cache`);
  }

  /** Returns `undefined` if the file is missing, damaged or from another machine. */
  read(): Buffer | undefined {
    try {
      const bytes = fs.readFileSync(this.path);
      const body = bytes.subarray(SIGNATURE_BYTES);
      return signatureOf([this.name, body]).equals(bytes.subarray(0, SIGNATURE_BYTES))
        ? body
        : undefined;
    } catch {
      return undefined;
    }
  }

  /**
   * Reads a range without verifying the signature, so the caller must validate the bytes. Returns an
   * empty buffer if the file is too short.
   */
  readPart(start: number, length: number): Buffer {
    let descriptor: number | undefined;
    try {
      descriptor = fs.openSync(this.path, 'r');
      const position = SIGNATURE_BYTES + start;
      if (position + length > fs.fstatSync(descriptor).size) return Buffer.alloc(0);
      const part = Buffer.alloc(length);
      fs.readSync(descriptor, part, 0, length, position);
      return part;
    } catch {
      return Buffer.alloc(0);
    } finally {
      if (descriptor !== undefined) fs.closeSync(descriptor);
    }
  }

  /** Writes a temporary file and renames it, so two runs at once never mix their bytes. */
  write(parts: readonly Uint8Array[]): void {
    const temporary = `${this.path}.${process.pid}.tmp`;
    try {
      if (
        basename(dirname(this.folder)) === CACHE_FOLDER &&
        fs.lstatSync(dirname(this.folder), { throwIfNoEntry: false })?.isSymbolicLink()
      )
        return;
      fs.mkdirSync(this.folder, { recursive: true });
      // If the folder were a symbolic link, we could write and delete files outside the project.
      if (!fs.lstatSync(this.folder).isDirectory()) return;
      this.ignoreInGit();
      const descriptor = fs.openSync(temporary, 'wx');
      try {
        // A partial write is harmless: the file then has a wrong signature.
        fs.writevSync(descriptor, [signatureOf([this.name, ...parts]), ...parts]);
      } finally {
        fs.closeSync(descriptor);
      }
      fs.renameSync(temporary, this.path);
      this.prune();
    } catch {
      removeQuietly(temporary);
    }
  }

  private ignoreInGit(): void {
    const file = join(this.folder, '.gitignore');
    if (fs.lstatSync(file, { throwIfNoEntry: false })?.size !== 2) {
      removeQuietly(file);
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
    for (const file of [...caches.slice(this.keptFiles), ...abandoned]) removeQuietly(file);
  }
}
