/** Where Composer looks for its manifest and puts its packages, by the rules of Composer itself. */

import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import picomatch from 'picomatch';
import { isWithin } from '../paths.ts';

export const MANIFEST = 'composer.json';

/** `COMPOSER=composer-ci.json` names another manifest. */
export function manifestNames(): string[] {
  const named = process.env.COMPOSER?.trim();
  return named && named !== MANIFEST ? [named, MANIFEST] : [MANIFEST];
}

/** `composer-ci.json` has `composer-ci.lock`. */
export function lockFileOf(manifestPath: string): string {
  return `${manifestPath.replace(/\.json$/, '')}.lock`;
}

/**
 * The vendor folder as Composer would resolve it, absolute or relative to the manifest. It may start
 * with `~`, `$VARIABLE` or `%VARIABLE%`, and hold `{$home}`.
 */
export function vendorFolderSetting(configured: unknown): string {
  const { env } = process;
  const setting =
    env.COMPOSER_VENDOR_DIR || (typeof configured === 'string' ? configured : 'vendor');
  return setting
    .replaceAll('{$home}', composerHome)
    .replace(/^~(?=[\\/])/, homedir)
    .replace(
      /^\$(\w+)|^%(\w+)%/,
      (_match, unix?: string, windows?: string) => env[unix ?? windows ?? ''] ?? '',
    );
}

function composerHome(): string {
  const { COMPOSER_HOME, APPDATA, XDG_CONFIG_HOME = join(homedir(), '.config') } = process.env;
  if (COMPOSER_HOME) return COMPOSER_HOME;
  if (process.platform === 'win32') return join(APPDATA ?? '', 'Composer');
  const xdg = join(XDG_CONFIG_HOME, 'composer');
  return existsSync(xdg) ? xdg : join(homedir(), '.composer');
}

/** Whether a file belongs to a path of `autoload`. In a class map, `*` stands for the name of one folder. */
export function isAutoloadedFrom(path: string, entry: string): boolean {
  if (!entry.includes('*')) return isWithin(path, entry);
  const names = path.split('/');
  return entry
    .split('/')
    .every((part, index) => picomatch.isMatch(names[index] ?? '', part, { dot: true }));
}
