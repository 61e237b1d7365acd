/** Which files a run knows, and which of them it may report on and change. */

import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { walkFolder } from './discovery.ts';
import { folderOf, isWithin, leavesRoot, projectPath } from './paths.ts';
import type { Project } from './project.ts';
import { causeOf } from './system-error.ts';
import { UsageError } from './usage-error.ts';

export interface Scope {
  /** Every PHP file of the project, sorted. A symbolic link is replaced by its target. */
  phpFiles: string[];
  /** Whether a file, of any type, may be reported on and changed. */
  includes(path: string): boolean;
}

export interface ScopeOptions {
  /**
   * The path arguments, relative to the root. If `undefined`, the configuration's `paths` apply.
   */
  paths: readonly string[] | undefined;
  extensions: readonly string[];
}

const PHP_SCRIPT = /^(?:#!.*\r?\n)?<\?php/;

export function scopeOf(project: Project, { paths, extensions }: ScopeOptions): Scope {
  const suffixes = extensions.map((extension) => `.${extension.replace(/^\./, '').toLowerCase()}`);
  const hasPhpExtension = (path: string) =>
    suffixes.some((ending) => path.slice(-ending.length).toLowerCase() === ending);
  const named = (paths ?? []).flatMap((path) => filesNamedBy(project, path, hasPhpExtension));
  const listed = [...project.files.filter(hasPhpExtension), ...named];
  const phpFiles = new Set(listed.flatMap((path) => project.store.resolveFile(path) ?? []));
  const isChosen = pathFilterFor(project, paths);
  const isExcluded = project.matcherFor(project.config.exclude);
  const { subproject } = project.options;
  const isOwn = (path: string) =>
    !project.isVendor(path) &&
    !project.whyReadOnly(path) &&
    (subproject === undefined || project.layout.subprojectOf(path) === subproject);
  return {
    phpFiles: [...phpFiles].sort(),
    includes: (path) => isChosen(path) && !isExcluded(path) && isOwn(path),
  };
}

function pathFilterFor(
  project: Project,
  paths: readonly string[] | undefined,
): (path: string) => boolean {
  if (paths) {
    const exact = new Set(paths);
    const folders = paths.filter((path) => !project.store.resolveFile(path));
    return (path) => exact.has(path) || folders.some((folder) => isWithin(path, folder));
  }
  const matching = project.config.paths.filter((pattern) => {
    if (project.files.some(project.matcherFor([pattern]))) return true;
    // A configuration above this package also names folders that lie outside it.
    if (
      project.isConfigInherited ||
      (folderOf(project.configPath) !== project.folder && project.folder !== '')
    )
      return false;
    throw new UsageError(`${project.configPath}: "${pattern}" in "paths" matches no file.`);
  });
  const isUnlimited =
    project.config.paths.length === 0 || (matching.length === 0 && project.isConfigInherited);
  return isUnlimited ? () => true : project.matcherFor(matching);
}

/**
 * A path that the user names is checked even if git ignores it, or if it is a PHP script with no
 * extension, such as `bin/console`.
 */
function filesNamedBy(
  project: Project,
  path: string,
  hasPhpExtension: (path: string) => boolean,
): string[] {
  if (project.isVendor(path)) return [];
  if (project.store.resolveFile(path)) {
    return hasPhpExtension(path) || PHP_SCRIPT.test(project.store.read(path) ?? '') ? [path] : [];
  }
  const isListed = project.files.some((file) => isWithin(file, path));
  return isListed ? [] : walkFolder(project.root, path).filter(hasPhpExtension);
}

/** Converts a path argument of the command line to a path relative to the project's root. */
export function resolveArgument(root: string, cwd: string, argument: string): string {
  let path: string;
  try {
    path = projectPath(root, realpathSync.native(resolve(cwd, argument)));
  } catch (error) {
    throw new UsageError(`${argument}: ${causeOf(error)}.`);
  }
  if (leavesRoot(path)) throw new UsageError(`${argument} is outside the project at ${root}.`);
  return path;
}
