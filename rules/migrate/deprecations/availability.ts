/** Whether the successor of a deprecated symbol exists in every version that the project allows. */

import type { Analysis } from '#analysis';
import type { Upgrade, Version } from '#project';
import { compareVersions, parseVersion, unmetRequirement } from '#project';

export interface Availability {
  upgrade?: Upgrade | undefined;
  caution?: string | undefined;
}

/**
 * phplx sees only the installed version of a package. The successor is there from the version that
 * deprecated the old symbol; where that is not stated, only the installed major version is trusted.
 */
export function availabilityOf(
  { project }: Analysis,
  usedIn: string,
  declaredIn: string | null,
  since: Version | undefined,
): Availability {
  const name = declaredIn ? project.installedPackageOf(declaredIn)?.name : undefined;
  const composer = name ? project.userOf(usedIn, [name])?.composer : undefined;
  if (!name || !composer) return {};
  const lowest = composer.lowestVersionOf(name);
  const installed = parseVersion(composer.installedVersionOf(name) ?? '');
  // An application runs on what its lock file says, whatever else its constraints would allow.
  if (!lowest || !installed || composer.isApplication) return {};
  if (since && compareVersions(since, installed) <= 0)
    return {
      upgrade: unmetRequirement(project, usedIn, { library: { name, packages: [name], since } }),
    };
  if (compareVersions(lowest, installed) >= 0) return {};
  return {
    caution: `composer.json allows ${name} ${composer.constraintOf(name)}, and the successor may be newer than that`,
  };
}
