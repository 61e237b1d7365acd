import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { causeOf } from '../project/system-error.ts';
import { UsageError } from '../project/usage-error.ts';

/** Writes one of phplx's own files in a project, whole or not at all. */
export function writeOwnFile(root: string, path: string, text: string): void {
  const file = join(root, path);
  const draft = `${file}.${process.pid}.tmp`;
  let hasFolder = false;
  try {
    mkdirSync(dirname(file), { recursive: true });
    hasFolder = true;
    writeFileSync(draft, text);
    renameSync(draft, file);
  } catch (error) {
    if (hasFolder) rmSync(draft, { force: true });
    throw new UsageError(`${path} cannot be written: ${causeOf(error)}.`);
  }
}
