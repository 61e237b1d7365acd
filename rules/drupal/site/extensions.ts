/** Drupal's extensions, which are its modules, themes and profiles, found by their `*.info.yml`. */

import { itemsOf, nodeAt, parseYaml, stringOf } from '#formats';
import type { ProjectContext } from '#symbols';

/** The part of the analysis that rules, transforms and type providers all have. */
export type SiteContext = ProjectContext;

interface Extension {
  name: string;
  /** A prefix of paths: empty, or ending in `/`. */
  folder: string;
}

/** Drupal also keeps PHP in files such as `shop.module` and `shop.install`. */
export const PHP_FILE_EXTENSIONS = ['module', 'install', 'theme', 'profile', 'engine', 'inc'];

/** Core, and the modules that no site can be without. */
const ALWAYS_INSTALLED = ['core', 'system', 'user'];

/** The deepest folder comes first, so that a submodule is found before the module around it. */
export function extensionsOf({ sources, shared }: SiteContext): Extension[] {
  return shared('drupal extensions', () =>
    sources
      .pathsMatching(/\.info\.yml$/)
      .map((path) => {
        const folder = path.slice(0, path.lastIndexOf('/') + 1);
        return { folder, name: path.slice(folder.length, -'.info.yml'.length) };
      })
      .sort((first, second) => second.folder.length - first.folder.length),
  );
}

export function extensionAt(site: SiteContext, path: string): Extension | undefined {
  return extensionsOf(site).find(({ folder }) => path.startsWith(folder));
}

/** The class that Drupal's autoloader expects in a file below an extension's `src/`. */
export function expectedClassAt(site: SiteContext, path: string): string | undefined {
  const extension = extensionAt(site, path);
  const inner = extension && /^src\/(.+)\.php$/.exec(path.slice(extension.folder.length))?.[1];
  return inner && `Drupal\\${extension.name}\\${inner.replaceAll('/', '\\')}`;
}

/**
 * The extensions that are installed wherever this one is: itself, and its dependencies at any
 * depth.
 */
export function installedWith(site: SiteContext, name: string): Set<string> {
  const names = new Set([...ALWAYS_INSTALLED, name]);
  for (const each of names) {
    for (const dependency of infoOf(site, each).dependencies) names.add(dependency);
  }
  return names;
}

/** Why the info file of the extension around a path cannot be read, if so. */
export function problemInInfoFile(site: SiteContext, path: string): string | undefined {
  const extension = extensionAt(site, path);
  return extension && (infoOf(site, extension.name).problem ?? undefined);
}

function infoOf(
  site: SiteContext,
  name: string,
): { dependencies: string[]; problem: string | null } {
  return site.shared(`drupal info of ${name}`, () => {
    const folder = extensionsOf(site).find((each) => each.name === name)?.folder;
    const file = folder === undefined ? undefined : site.sources.text(`${folder}${name}.info.yml`);
    const root = file && parseYaml(file);
    if (root?.kind === 'invalid') return { dependencies: [], problem: root.problem };
    // A dependency is written `project:module (>=1.0)`, with or without the project and the version.
    const dependencies = itemsOf(nodeAt(root, 'dependencies')).flatMap(
      (entry) => /^(?:\w+:)?(\w+)/.exec(stringOf(entry) ?? '')?.[1] ?? [],
    );
    return { dependencies, problem: null };
  });
}
