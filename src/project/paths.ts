import { existsSync } from 'node:fs';
import nodePath, { dirname, join, type PlatformPath, posix, sep } from 'node:path';
import picomatch from 'picomatch';

/**
 * Converts an absolute path to the form that phplx stores and prints: relative to the root, with
 * `/` as the separator. The root itself is ''.
 */
export function projectPath(
  root: string,
  absolute: string,
  system: PlatformPath = nodePath,
): string {
  return system.relative(root, absolute).split(system.sep).join('/');
}

/** On Windows, a path on another drive stays absolute, as `D:/shop`. */
export function leavesRoot(path: string, system: PlatformPath = nodePath): boolean {
  return /^(?:\.\.(?:\/|$)|\/)/.test(path) || (system.sep !== '/' && system.isAbsolute(path));
}

/**
 * Whether a path is already in the form of `projectPath`: relative, with no empty, `.` or `..`
 * part.
 */
export function isNormalized(path: string): boolean {
  return !/(?:^|\/)\.{0,2}(?:\/|$)|[\\:]/.test(path);
}

/** The parent folder of a normalized path. The root is ''. */
export function folderOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf('/'), 0));
}

export function isWithin(path: string, folder: string): boolean {
  const endsAtPart = path.length === folder.length || path[folder.length] === '/';
  return folder === '' || (endsAtPart && path.startsWith(folder));
}

/**
 * The nearest folder, from this one upward, that contains a file or folder with one of these names.
 */
export function findUpward(folder: string, names: string[]): string | undefined {
  if (names.some((name) => existsSync(join(folder, name)))) return folder;
  return dirname(folder) === folder ? undefined : findUpward(dirname(folder), names);
}

/** `..`, `../..` and so on, up to the top of the git repository, or else of the file system. */
export function foldersAbove(root: string): string[] {
  const top = findUpward(root, ['.git']);
  const folders: string[] = [];
  for (let folder = root; folder !== top && dirname(folder) !== folder; folder = dirname(folder))
    folders.push(posix.join(folders.at(-1) ?? '', '..'));
  return folders;
}

/** The folder itself, and then each folder around it. The root, '', is the last. */
export function foldersAround(folder: string): string[] {
  return folder === '' ? [''] : [folder, ...foldersAround(folderOf(folder))];
}

const GLOB = /[*?[{]/;
const UPWARD = /^(?:\.\.(?:\/|$))*/;

function cleanPattern(pattern: string): string {
  return pattern.replace(/^\.?\/|^\.$|\/+$/g, '');
}

/** Makes a pattern of a configuration in `folder` relative to the root. One that starts with `**` holds anywhere. */
export function patternFromRoot(folder: string, pattern: string): string {
  const cleaned = cleanPattern(pattern);
  if (cleaned.startsWith('**/')) return cleaned;
  return posix.join(
    GLOB.test(cleaned) ? folder.replace(/[*?[\]{}()!+@]/g, '\\$&') : folder,
    cleaned,
  );
}

/**
 * Each pattern is a file, a folder or a glob, relative to the root. Given the absolute `root`, a pattern
 * may go through the folders above it: in `/shop/api`, `../api/legacy` matches `legacy/Cart.php`.
 */
export function pathMatcher(patterns: readonly string[], root = ''): (path: string) => boolean {
  const byDepth = new Map<number, string[]>();
  for (const pattern of patterns.map(cleanPattern)) {
    const upward = UPWARD.exec(pattern)?.[0] ?? '';
    const depth = Math.ceil(upward.length / '../'.length);
    byDepth.set(depth, [...(byDepth.get(depth) ?? []), pattern.slice(upward.length)]);
  }
  const matchers = [...byDepth].map(([depth, rest]) => {
    const prefix = depth === 0 ? '' : `${root.split(sep).slice(-depth).join('/')}/`;
    const matches = plainMatcher(rest);
    return (path: string) => matches(prefix + path);
  });
  return (path) => matchers.some((matches) => matches(path));
}

function plainMatcher(patterns: string[]): (path: string) => boolean {
  const globs = patterns.filter((pattern) => GLOB.test(pattern));
  const matchesGlob =
    globs.length > 0 &&
    picomatch(
      globs.flatMap((glob) => [glob, `${glob}/**`]),
      { dot: true },
    );
  return (path) =>
    patterns.some((folder) => isWithin(path, folder)) ||
    (matchesGlob !== false && matchesGlob(path));
}
