import { existsSync, realpathSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';

/** An absolute path with every link in it followed. Its end need not exist yet. */
export function realPathOf(file: string): string {
  const existing = existingPartOf(file);
  return join(realpathSync.native(existing), relative(existing, file));
}

export function existingPartOf(file: string): string {
  return existsSync(file) || dirname(file) === file ? file : existingPartOf(dirname(file));
}
