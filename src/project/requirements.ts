/** What a fix needs of the lowest PHP and the lowest packages that a project allows. */
import { formatPhpVersion, type PhpVersion } from '#syntax';
import { compareVersions, parseVersion, type Version } from './composer/constraints.ts';
import type { Project } from './project.ts';

export interface Requirement {
  php?: PhpVersion;
  library?: LibraryVersion;
}

export interface LibraryVersion {
  /** As its users call it: `Doctrine ORM`. */
  name: string;
  /** Its Composer package, and then any that can stand in for that, such as `symfony/symfony`. */
  packages: readonly string[];
  since: Version;
}

export interface Upgrade {
  /** `PHP 8.1`, `PHPUnit 10` */
  name: string;
  /** What is in the way today, as a clause with no full stop. */
  reason: string;
}

/** The upgrade that the file's package needs first. A library whose version is unknown needs none. */
export function unmetRequirement(
  project: Project,
  path: string,
  { php, library }: Requirement,
): Upgrade | undefined {
  const lowestPhp = project.provenPhpVersionOf(path);
  if (php && lowestPhp < php) {
    const reason = project.isPhpVersionAssumedFor(path)
      ? 'the project names no PHP version'
      : `the project allows PHP ${formatPhpVersion(lowestPhp)}`;
    return { name: `PHP ${formatPhpVersion(php)}`, reason };
  }
  const lowest = library && project.lowestVersionOf(path, library.packages);
  if (!lowest || compareVersions(lowest, library.since) >= 0) return undefined;
  const name = `${library.name} ${formatVersion(library.since)}`;
  return { name, reason: whyTooOld(project, path, library) };
}

/** Leaves out the zeros at the end: `10`, `2.9`, `2.15.1`. */
export function formatVersion(version: Version): string {
  return version.slice(0, Math.max(version.findLastIndex((part) => part > 0) + 1, 1)).join('.');
}

function whyTooOld(project: Project, path: string, { packages, since }: LibraryVersion): string {
  const { composer, name } = project.userOf(path, packages) ?? {};
  const constraint = name && composer?.constraintOf(name);
  const installed = parseVersion((name && composer?.installedVersionOf(name)) ?? '');
  if (!constraint) return `${name} ${installed ? formatVersion(installed) : ''} is installed`;
  const allows = `composer.json allows ${name} ${constraint}`;
  return installed && compareVersions(installed, since) >= 0
    ? `${allows}; ${formatVersion(installed)} is installed, so raising that constraint is enough`
    : allows;
}
