/** Which PHPUnit runs a project's tests. It need not be a dependency of the project itself. */
import { posix } from 'node:path';
import type { Analysis } from '#analysis';
import { elementsIn, parseXml, type XmlElement } from '#formats';
import {
  compareVersions,
  formatVersion,
  lowestAllowed,
  type Upgrade,
  unmetRequirement,
  type Version,
} from '#project';
import { PHPUNIT_PACKAGE } from './classes.ts';

const PEST = 'pestphp/pest';
const BRIDGE = 'symfony/phpunit-bridge';
const BRIDGE_SETTING = 'SYMFONY_PHPUNIT_VERSION';
const CONFIGURATIONS = ['phpunit.xml', 'phpunit.dist.xml', 'phpunit.xml.dist'];
const PHIVE_LISTS = ['.phive/phars.xml', 'phive.xml'];

/** A version that another tool chooses. */
interface Choice {
  version: Version;
  /** A clause with no full stop. */
  reason: string;
}

/** The oldest PHPUnit that a file's tests may run on. Nothing if the project does not say. */
export function lowestPhpunit(analysis: Analysis, path: string): Version | undefined {
  const choice = choiceOfOtherTool(analysis, path);
  return choice?.version ?? analysis.project.lowestVersionOf(path, [PHPUNIT_PACKAGE]);
}

/** Whether the project has left all earlier versions behind. */
export function isOnPhpunit(analysis: Analysis, path: string, version: Version): boolean {
  const lowest = lowestPhpunit(analysis, path);
  return lowest !== undefined && compareVersions(lowest, version) >= 0;
}

/** As `isOnPhpunit`, but it is enough that this version or a later one is installed. */
export function runsOnPhpunit(analysis: Analysis, path: string, version: Version): boolean {
  if (isOnPhpunit(analysis, path, version)) return true;
  const user = analysis.project.userOf(path, [PHPUNIT_PACKAGE]);
  return user?.composer.hasAtLeast(PHPUNIT_PACKAGE, version) === true;
}

/** What must be upgraded before a file can have attributes that came with this version of PHPUnit. */
export function upgradeForPhpunit(
  analysis: Analysis,
  path: string,
  since: Version,
): Upgrade | undefined {
  const { project } = analysis;
  const choice = choiceOfOtherTool(analysis, path);
  if (choice && compareVersions(choice.version, since) < 0)
    return { name: `PHPUnit ${formatVersion(since)}`, reason: choice.reason };
  const library = { name: 'PHPUnit', packages: [PHPUNIT_PACKAGE], since };
  // With no constraint in its way, Composer installs PHPUnit 9 on PHP 8.0.
  const isPinned = choice || constraintOf(analysis, path) || project.isPhpVersionAssumedFor(path);
  return (
    (choice ? undefined : unmetRequirement(project, path, { library })) ??
    unmetRequirement(project, path, { php: isPinned ? 800 : 801 })
  );
}

function constraintOf({ project }: Analysis, path: string): string | undefined {
  return project.userOf(path, [PHPUNIT_PACKAGE])?.composer.constraintOf(PHPUNIT_PACKAGE);
}

function choiceOfOtherTool(analysis: Analysis, path: string): Choice | undefined {
  const { project } = analysis;
  if (constraintOf(analysis, path)) return undefined;
  const [pest] = project.lowestVersionOf(path, [PEST]) ?? [];
  // Pest 1 is built on PHPUnit 9, and each major version since on the next one.
  if (pest) return { version: [pest + 8, 0, 0], reason: `the project allows Pest ${pest}` };
  if (project.userOf(path, [PHPUNIT_PACKAGE])) return undefined;
  const folder = project.packagesOf(path)[0]?.folder ?? '';
  const usesBridge = project.userOf(path, [BRIDGE]) !== undefined;
  const choice = analysis.shared(
    `the PHPUnit that runs in ${folder}/`,
    () => choiceOfPhive(analysis, folder) ?? (usesBridge ? choiceOfBridge(analysis, folder) : null),
  );
  return choice ?? undefined;
}

function choiceOfPhive(analysis: Analysis, folder: string): Choice | undefined {
  const phar = findElement(analysis, folder, PHIVE_LISTS, 'phpunit');
  const constraint = phar?.attributes.get('version')?.value ?? '';
  const version = lowestAllowed(constraint);
  return version && { version, reason: `Phive's list allows phpunit ${constraint}` };
}

/** Symfony's `simple-phpunit` downloads PHPUnit 9.6 unless the configuration names another. */
function choiceOfBridge(analysis: Analysis, folder: string): Choice {
  const setting = findElement(analysis, folder, CONFIGURATIONS, BRIDGE_SETTING);
  const version = lowestAllowed(setting?.attributes.get('value')?.value ?? '') ?? [9, 6, 0];
  return { version, reason: `${BRIDGE} runs PHPUnit ${formatVersion(version)}` };
}

/** The first element with `name="…"` in any of these XML files. */
function findElement(
  { sources }: Analysis,
  folder: string,
  fileNames: readonly string[],
  name: string,
): XmlElement | undefined {
  return fileNames
    .flatMap((fileName) => {
      const file = sources.text(posix.join(folder, fileName));
      const root = file && parseXml(file);
      return root?.kind === 'element' ? elementsIn(root) : [];
    })
    .find(({ attributes }) => attributes.get('name')?.value === name);
}
