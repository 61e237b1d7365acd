import { type FileAnalysis, isOwnNamespace } from '#analysis';
import { foldCase, namespaceOf } from '#syntax';

/**
 * Whether phplx would have found this class or function if it existed, so that it may be reported
 * as missing. That is not so if it may come from a required PHP extension, or from a dependency
 * that is not installed.
 */
export function isKnownIfItExists(analysis: FileAnalysis, name: string): boolean {
  const { project, file } = analysis;
  const packages = project.packagesOf(file.path);
  const extensions = packages
    .flatMap(({ manifest }) => [manifest.require, manifest['require-dev'], manifest.suggest])
    .flatMap((section) => Object.keys(section ?? {}))
    .flatMap((required) => /^ext-(.+)/.exec(required)?.[1] ?? []);
  if (extensions.some((extension) => foldCase(name).startsWith(foldCase(extension)))) return false;
  const areDependenciesKnown =
    packages.length === 0 || packages.some(({ isInstalled }) => isInstalled);
  return areDependenciesKnown || isOwnNamespace(analysis, namespaceOf(name));
}
