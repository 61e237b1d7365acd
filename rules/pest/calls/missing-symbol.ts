import { type FileAnalysis, isOwnNamespace } from '#analysis';
import { foldCase, namespaceOf } from '#syntax';

/** Whether a class or function that phplx does not know would be known if it existed. */
export function wouldBeKnown(analysis: FileAnalysis, name: string): boolean {
  const { project, file } = analysis;
  const packages = project.packagesOf(file.path);
  const extensions = packages
    .flatMap(({ manifest }) => [manifest.require, manifest['require-dev'], manifest.suggest])
    .flatMap((section) => Object.keys(section ?? {}))
    .flatMap((required) => /^ext-(.+)/.exec(required)?.[1] ?? []);
  if (extensions.some((extension) => foldCase(name).startsWith(foldCase(extension)))) return false;
  const isComplete = packages.length === 0 || packages.some(({ isInstalled }) => isInstalled);
  return isComplete || isOwnNamespace(analysis, namespaceOf(name));
}
