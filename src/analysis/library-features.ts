/** Whether a fix may rely on a feature of a library, given the versions that the project allows. */

import { compareVersions, lowestAllowed, type Version } from '#project';
import type { Analysis } from './rule.ts';

/** A method that a Composer package gained in some version, such as PHPUnit's `createStub()`. */
export interface LibraryFeature {
  package: string;
  since: Version;
  /** The class that declares the method. */
  owner: string;
  method: string;
}

/**
 * Whether the file at `path` can call the method. The installed class decides, or else Composer's
 * files. If composer.json still allows a version without it, the answer is no.
 */
export function hasFeature(analysis: Analysis, path: string, feature: LibraryFeature): boolean {
  if (allowsVersionBelow(analysis, path, feature.package, feature.since)) return false;
  const installed = analysis.symbols.findClass(feature.owner);
  if (installed) return installed.methods.has(feature.method) === 'yes';
  const packages = analysis.project.packagesOf(path);
  return packages.some((composer) => composer.hasAtLeast(feature.package, feature.since));
}

/**
 * Whether composer.json allows, or Composer has installed, a version of the package below this one.
 */
export function allowsVersionBelow(
  { project }: Analysis,
  path: string,
  name: string,
  version: Version,
): boolean {
  const composer = project.packagesOf(path).find((each) => each.uses(name));
  if (!composer) return false;
  const lowest = lowestAllowed(composer.constraintOf(name) ?? '');
  // A constraint such as `*` is no evidence that old versions are supported.
  const isAllowed = lowest !== undefined && lowest[0] > 0 && compareVersions(lowest, version) < 0;
  return isAllowed || composer.hasAtLeast(name, version) === false;
}
