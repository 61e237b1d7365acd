import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { manifestNames } from './composer/environment.ts';
import { CONFIG_FILE } from './config.ts';
import { findUpward, leavesRoot, projectPath } from './paths.ts';

/**
 * The project's root: the nearest folder, from `cwd` upward, with a phplx.json or composer.json, or
 * else `cwd`. If the first of `paths` lies outside that folder, the search starts from that path.
 *
 * Every real path in phplx comes from `realpathSync.native`. On Windows it resolves a `subst` drive,
 * and on macOS it corrects the letter case, while plain `realpathSync` does neither.
 */
export function findRoot(cwd: string, paths: readonly string[] = []): string {
  const names = [CONFIG_FILE, ...manifestNames().map((name) => basename(name))];
  const root = realpathSync.native(findUpward(cwd, names) ?? cwd);
  const named = paths[0] && resolve(cwd, paths[0]);
  if (!named || !existsSync(named)) return root;
  const isInside = [named, realpathSync.native(named)].some(
    (path) => !leavesRoot(projectPath(root, path)),
  );
  if (isInside) return root;
  return realpathSync.native(
    findUpward(named, names) ?? (existsSync(`${named}/.`) ? named : dirname(named)),
  );
}
