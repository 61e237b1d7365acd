import fs from 'node:fs';
import { errorCode } from '#project';

/** What Windows answers while a virus scanner, an indexer or an editor has the target open. */
const LOCKED = ['EPERM', 'EACCES', 'EBUSY'];
const PAUSES_MS = [10, 20, 50, 100, 200, 400, 800];

/** Renames a file over another. On Windows it waits a little for a lock to go. */
export function renameOver(
  from: string,
  to: string,
  platform: NodeJS.Platform = process.platform,
): void {
  for (const pause of platform === 'win32' ? PAUSES_MS : []) {
    try {
      fs.renameSync(from, to);
      return;
    } catch (error) {
      if (!LOCKED.includes(errorCode(error) ?? '')) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  fs.renameSync(from, to);
}
