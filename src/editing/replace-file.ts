import { mkdirSync, renameSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { discard } from '#project';
import { scratchName, writeDraft } from './scratch.ts';

/**
 * Writes a file that is no source, whole or not at all. It keeps its owner and, unless one is given,
 * its mode. Sources go through `writeTogether`.
 */
export function replaceFile(file: string, content: Buffer, mode?: number): void {
  const draft = join(dirname(file), scratchName('tmp'));
  mkdirSync(dirname(file), { recursive: true });
  try {
    const old = statSync(file, { throwIfNoEntry: false });
    writeDraft(draft, content, { mode: mode ?? old?.mode, uid: old?.uid, gid: old?.gid });
    renameSync(draft, file);
  } finally {
    discard(draft);
  }
}
