/** Modules, themes and profiles, found by their info files. */
import type { Analysis } from '#analysis';
import { asList, asMap, asString, readYaml } from './yaml.ts';

/** What rules, transforms and type providers can all ask. */
export type Site = Pick<Analysis, 'project' | 'sources' | 'symbols' | 'shared'>;

interface Extension {
  name: string;
  /** A prefix of paths: empty, or ending in `/`. */
  folder: string;
}

export const PHP_ENDINGS = ['module', 'install', 'theme', 'profile', 'engine', 'inc'];

/** Core, and the modules that no site can be without. */
const ALWAYS_INSTALLED = ['core', 'system', 'user'];

/** Deepest first. */
export function extensionsOf({ sources, shared }: Site): Extension[] {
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

export function extensionAt(site: Site, path: string): Extension | undefined {
  return extensionsOf(site).find(({ folder }) => path.startsWith(folder));
}

/** The class that Drupal's autoloader expects in a file below an extension's `src/`. */
export function classAt(site: Site, path: string): string | undefined {
  const extension = extensionAt(site, path);
  const inner = extension && /^src\/(.+)\.php$/.exec(path.slice(extension.folder.length))?.[1];
  return inner && `Drupal\\${extension.name}\\${inner.replaceAll('/', '\\')}`;
}

/** The extensions that are installed wherever this one is, itself among them. */
export function installedWith(site: Site, name: string): Set<string> {
  const names = new Set([...ALWAYS_INSTALLED, name]);
  for (const each of names) {
    for (const dependency of infoOf(site, each).dependencies) names.add(dependency);
  }
  return names;
}

export function isTestPath(path: string): boolean {
  return /(?:^|\/)(?:tests|src\/Tests)\//.test(path);
}

/** Why the info file of the extension around a path cannot be read, if so. */
export function problemInInfoFile(site: Site, path: string): string | undefined {
  const extension = extensionAt(site, path);
  return extension && (infoOf(site, extension.name).problem ?? undefined);
}

function infoOf(site: Site, name: string): { dependencies: string[]; problem: string | null } {
  return site.shared(`drupal info of ${name}`, () => {
    const folder = extensionsOf(site).find((each) => each.name === name)?.folder;
    const file = folder === undefined ? undefined : site.sources.text(`${folder}${name}.info.yml`);
    const { data, problem = null } = file ? readYaml(file) : {};
    // One is written `project:module (>=1.0)`, with or without the project and the version.
    const dependencies = asList(asMap(data).dependencies).flatMap(
      (entry) => /^(?:\w+:)?(\w+)/.exec(asString(entry) ?? '')?.[1] ?? [],
    );
    return { dependencies, problem };
  });
}
