import { lstatSync, mkdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { isAbsolute, join } from 'node:path';

/**
 * A folder outside any project that only this user can write to. What phplx keeps there cannot have
 * come with a checkout. Nothing if there is no such folder.
 */
export function privateFolder(): string | undefined {
  const user = process.getuid?.();
  const folder = join(tmpdir(), `phplx-code-${user ?? 'cache'}`);
  try {
    if (!lstatSync(folder, { throwIfNoEntry: false })) mkdirSync(folder, { mode: 0o700 });
    const stats = lstatSync(folder);
    const isOwn = user === undefined || (stats.uid === user && (stats.mode & 0o077) === 0);
    return stats.isDirectory() && isOwn ? folder : undefined;
  } catch {
    return undefined;
  }
}

/** Unlike `privateFolder`, it outlasts a restart. It may not exist yet. */
export function userCacheFolder(): string | undefined {
  const { XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  const base = XDG_CACHE_HOME || LOCALAPPDATA || (HOME && join(HOME, '.cache'));
  return base && isAbsolute(base) ? join(base, 'phplx') : undefined;
}
