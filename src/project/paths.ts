import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import picomatch from 'picomatch';

/**
 * Converts an absolute path to the form that phplx stores and prints: relative to the root, with
 * `/` as the separator. The root itself is ''.
 */
export function projectPath(root: string, absolute: string): string {
  return relative(root, absolute).split(sep).join('/');
}

export function leavesRoot(path: string): boolean {
  return /^(?:\.\.(?:\/|$)|\/)/.test(path) || (sep !== '/' && isAbsolute(path));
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

/** Each pattern is a file, a folder or a glob, relative to the root. */
export function pathMatcher(patterns: readonly string[]): (path: string) => boolean {
  const cleaned = patterns.map((pattern) => pattern.replace(/^\.?\/|^\.$|\/+$/g, ''));
  const globs = cleaned.filter((pattern) => /[*?[{]/.test(pattern));
  const matchesGlob =
    globs.length > 0 &&
    picomatch(
      globs.flatMap((glob) => [glob, `${glob}/**`]),
      { dot: true },
    );
  return (path) =>
    cleaned.some((folder) => isWithin(path, folder)) ||
    (matchesGlob !== false && matchesGlob(path));
}
