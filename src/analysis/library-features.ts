import { compareVersions, lowestAllowed, type Version } from '#project';
import type { Analysis } from './rule.ts';

export interface LibraryFeature {
  package: string;
  since: Version;
  owner: string;
  method: string;
}

/** By the installed code, else by Composer's files. The oldest version that is allowed counts too. */
export function hasFeature(analysis: Analysis, path: string, feature: LibraryFeature): boolean {
  if (allowsVersionBelow(analysis, path, feature.package, feature.since)) return false;
  const installed = analysis.symbols.findClass(feature.owner);
  if (installed) return installed.methods.has(feature.method) === 'yes';
  const packages = analysis.project.packagesOf(path);
  return packages.some((composer) => composer.hasAtLeast(feature.package, feature.since));
}

/** Whether the tests are known to run on a version of the package below this one. */
export function allowsVersionBelow(
  { project }: Analysis,
  path: string,
  name: string,
  version: Version,
): boolean {
  const composer = project.packagesOf(path).find((each) => each.uses(name));
  if (!composer) return false;
  const lowest = lowestAllowed(composer.constraintOf(name) ?? '');
  // A constraint such as `*` says nothing.
  const isAllowed = lowest !== undefined && lowest[0] > 0 && compareVersions(lowest, version) < 0;
  return isAllowed || composer.hasAtLeast(name, version) === false;
}
