import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import picomatch from 'picomatch';

/** A path as phplx keeps and shows it: relative to the root, with `/`. The root itself is ''. */
export function projectPath(root: string, absolute: string): string {
  return relative(root, absolute).split(sep).join('/');
}

export function leavesRoot(path: string): boolean {
  return /^(?:\.\.(?:\/|$)|\/)/.test(path) || (sep !== '/' && isAbsolute(path));
}

/** Whether `projectPath` would leave it as it is: it is relative, and no part is empty, `.` or `..`. */
export function isNormalized(path: string): boolean {
  return !/(?:^|\/)\.{0,2}(?:\/|$)|[\\:]/.test(path);
}

/** The folder of a tidy path. The root is ''. */
export function folderOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf('/'), 0));
}

export function isWithin(path: string, folder: string): boolean {
  const endsAtPart = path.length === folder.length || path[folder.length] === '/';
  return folder === '' || (endsAtPart && path.startsWith(folder));
}

/** The nearest folder, from this one up, that holds one of these entries. */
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
