import { mkdirSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { removeQuietly } from '#project';
import { renameOver } from './rename.ts';
import { temporaryName, writeTemporary } from './temporary-files.ts';

/**
 * Writes a file that is no source, whole or not at all. It keeps its owner and, unless one is given,
 * its mode. Sources go through `writeTogether`.
 */
export function replaceFile(file: string, content: Buffer, mode?: number): void {
  const temporary = join(dirname(file), temporaryName('tmp'));
  mkdirSync(dirname(file), { recursive: true });
  try {
    const old = statSync(file, { throwIfNoEntry: false });
    writeTemporary(temporary, content, { mode: mode ?? old?.mode, uid: old?.uid, gid: old?.gid });
    renameOver(temporary, file);
  } finally {
    removeQuietly(temporary);
  }
}
