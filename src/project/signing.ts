/**
 * Signs what phplx caches. Cached text ends up in source files, so a `.phplx-cache/` that came with
 * a checkout must not be believed. The key is random, and never leaves this machine.
 */

import { createHmac, randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import { privateFolder, userCacheFolder } from './private-folder.ts';

const KEY_BYTES = 32;
export const SIGNATURE_BYTES = 32;

let key: Buffer | undefined;

export function signatureOf(parts: readonly (string | Uint8Array)[]): Buffer {
  // With nowhere to keep a key, one for this run alone makes every cache file look foreign.
  key ??= keyIn(userCacheFolder()) ?? keyIn(privateFolder()) ?? randomBytes(KEY_BYTES);
  const hmac = createHmac('sha256', key);
  for (const part of parts) hmac.update(part);
  return hmac.digest();
}

function keyIn(folder: string | undefined): Buffer | undefined {
  if (folder === undefined) return undefined;
  const file = join(folder, 'cache-key');
  try {
    if (!fs.existsSync(file)) createKey(folder, file);
    const { uid, mode } = fs.lstatSync(file);
    // Git checks no file out with this mode, should a CI job keep its home inside the checkout.
    const isPrivate = !process.getuid || (uid === process.getuid() && (mode & 0o777) === 0o400);
    const bytes = fs.readFileSync(file);
    return isPrivate && bytes.length === KEY_BYTES ? bytes : undefined;
  } catch {
    return undefined;
  }
}

function createKey(folder: string, file: string): void {
  const temporary = `${file}.${process.pid}`;
  fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
  fs.writeFileSync(temporary, randomBytes(KEY_BYTES), { mode: 0o400, flag: 'wx' });
  fs.renameSync(temporary, file);
}
