/** The packages that run together with a project's code, and the observers in them. */

import type { ComposerPackage, Project } from '#project';
import { errorCode } from '#project';
import { OLDEST_PHP, PhpSyntaxError, parsePhp } from '#syntax';
import type { Observer, ObserverFinder } from './observer.ts';

/** A package's own tests and examples never meet the project's classes. */
const NOT_RUN =
  /^(?:tests?|docs?|examples?|bin|vendor|node_modules|stubs|resources|fixtures|benchmarks?)$|\./i;

export interface InstalledPackage {
  name: string;
  folder: string;
  /** It is only in `require-dev`, so it meets only test code. */
  isForTests: boolean;
}

/**
 * What the project requires, and what those require in turn. Of `require-dev` only the packages
 * themselves count: Psalm installs a JSON mapper, but never gives it the project's classes.
 */
export function packagesThatRunWith(
  project: Project,
  composer: ComposerPackage,
): InstalledPackage[] {
  const { store } = project;
  const vendor = composer.vendorFolder;
  const folderOf = (name: string) => `${vendor}/${name}`;
  const requirements = composer.installedRequirements;
  if (requirements.size === 0) {
    // Without Composer's list, all that lies there may run.
    const owners = store
      .entries(vendor)
      .filter((owner) => owner !== 'composer' && !NOT_RUN.test(owner));
    return owners.map((owner) => ({
      name: `${owner}/*`,
      folder: folderOf(owner),
      isForTests: false,
    }));
  }
  const running = new Set(composer.dependenciesIn('require'));
  for (const name of running) for (const next of requirements.get(name) ?? []) running.add(next);
  return [...new Set([...running, ...composer.dependenciesIn('require-dev')])]
    .filter((name) => requirements.has(name))
    .map((name) => ({ name, folder: folderOf(name), isForTests: !running.has(name) }));
}

/** Reads past the cache's record of files, or every later run would have to check thousands of them. */
export function observersInPackage(
  { store }: Project,
  { name, folder }: InstalledPackage,
  finder: ObserverFinder,
): Observer[] {
  const { unrecorded } = store;
  const filesBelow = (parent: string): string[] =>
    unrecorded.entries(parent).flatMap((entry) => {
      if (entry.endsWith('.php')) return `${parent}/${entry}`;
      return NOT_RUN.test(entry) ? [] : filesBelow(`${parent}/${entry}`);
    });
  return filesBelow(folder).flatMap((path) => {
    try {
      const text = unrecorded.read(path) ?? '';
      const found = finder.pattern.test(text)
        ? finder.find(parsePhp(path, text, { phpVersion: OLDEST_PHP }))
        : [];
      return found.map((observer) => ({ ...observer, packageName: name }));
    } catch (error) {
      // PHP could not run a file that does not parse, or that may not be read.
      if (error instanceof PhpSyntaxError || errorCode(error)) return [];
      throw error;
    }
  });
}
