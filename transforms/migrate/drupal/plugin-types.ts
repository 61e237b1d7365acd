/** Finds the attribute for a type of plug-in, and the version of Drupal from which it is read. */

import type { Analysis } from '#analysis';
import { nodeAt, parseYaml, stringOf } from '#formats';
import type { Upgrade, Version } from '#project';
import {
  compareVersions,
  folderOf,
  formatVersion,
  isWithin,
  lowestAllowed,
  textMatches,
  Unreadable,
  unmetRequirement,
} from '#project';
import type { ClassInfo } from '#symbols';
import { nameOfValue, valueOfExpression } from '#symbols';
import type { Argument } from '#syntax';
import { shortName, toBytes } from '#syntax';
import { CannotMigrate } from '../../../rules/migrate/binding/cannot-migrate.ts';
import { classesInFolder } from '../../../rules/migrate/drupal/annotation-names.ts';

const ATTRIBUTE_INTERFACE = 'Drupal\\Component\\Plugin\\Attribute\\AttributeInterface';

/** The other types of core came with 10.3. */
const FIRST_VERSIONS: [RegExp, Version][] = [
  [/\\(?:Block|Action)$/, [10, 2, 0]],
  [/\\(?:Content|Config)?EntityType$/, [11, 1, 0]],
  [/\\MigrateSource$/, [11, 2, 0]],
];

/**
 * A plug-in manager is given both classes in one call. Views and the entity system build those names,
 * so for core the attribute of the same short name is believed too.
 */
export function attributeClassFor(
  analysis: Analysis,
  annotation: ClassInfo,
): { info: ClassInfo; isRead: boolean } {
  const paired = analysis.shared(`migrate/drupal-attribute for ${annotation.name}`, () =>
    pairedWith(analysis, annotation),
  );
  const info = paired ? analysis.symbols.findClass(paired) : undefined;
  if (info) return { info, isRead: true };
  const extensionOf = ({ name }: ClassInfo) => name.split('\\', 2).join('\\');
  const namesake = classesInFolder(analysis, 'Attribute', shortName(annotation.name)).find(
    (each) => isPluginAttribute(each) && extensionOf(each) === extensionOf(annotation),
  );
  if (!namesake)
    throw new CannotMigrate(`${annotation.name} has no attribute yet; its module must add one`);
  return { info: namesake, isRead: /(?:^|\/)core\//.test(namesake.place.path ?? '') };
}

function isPluginAttribute(info: ClassInfo): boolean {
  return info.isSubtypeOf(ATTRIBUTE_INTERFACE) === 'yes';
}

function pairedWith({ sources, symbols }: Analysis, annotation: ClassInfo): string | null {
  const classNamedBy = ({ value }: Argument) =>
    symbols.findClass(nameOfValue(valueOfExpression(value)) ?? '');
  for (const path of sources.pathsMatching(/Manager\.php$/)) {
    const file =
      textMatches(sources, path, new RegExp(`\\\\${shortName(annotation.name)}\\b`)) &&
      sources.open(path);
    if (!file || file instanceof Unreadable) continue;
    for (const { items } of file.nodesOf('argumentList')) {
      const classes = items.length > 1 ? items.flatMap((item) => classNamedBy(item) ?? []) : [];
      const attribute = classes.includes(annotation) && classes.find(isPluginAttribute);
      if (attribute) return attribute.name;
    }
  }
  return null;
}

/** The upgrade that must come before a module can use this attribute, if any. */
export function upgradeForPlugin(
  analysis: Analysis,
  path: string,
  attribute: ClassInfo,
): Upgrade | undefined {
  const since = FIRST_VERSIONS.find(([name]) => name.test(attribute.name))?.[1] ?? [10, 3, 0];
  const library = { name: 'Drupal', packages: ['drupal/core', 'drupal/core-recommended'], since };
  const isSite = analysis.project.packagesOf(path)[0]?.manifest.type === 'project';
  // A site runs its own modules on one version. A module that is shared says which ones it supports.
  const stated = isSite ? undefined : coreRequirementOf(analysis, path);
  const lowest = stated && lowestAllowed(stated.constraint);
  if (!stated || !lowest) return unmetRequirement(analysis.project, path, { library });
  if (compareVersions(lowest, since) >= 0) return undefined;
  return {
    name: `Drupal ${formatVersion(since)}`,
    reason: toBytes(`${stated.path} allows Drupal ${stated.constraint}`),
  };
}

function coreRequirementOf(
  { sources }: Analysis,
  path: string,
): { path: string; constraint: string } | undefined {
  const [nearest] = sources
    .pathsMatching(/\.info\.yml$/)
    .filter((each) => isWithin(path, folderOf(each)))
    .sort((first, second) => folderOf(second).length - folderOf(first).length);
  const file = nearest ? sources.text(nearest) : undefined;
  const root = file && parseYaml(file);
  const constraint =
    root?.kind === 'map' ? stringOf(nodeAt(root, 'core_version_requirement')) : undefined;
  return file && constraint ? { path: file.path, constraint } : undefined;
}
