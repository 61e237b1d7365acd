import { foldCase, toBytes } from '../../syntax/bytes.ts';
import { isInNamespace, namespaceOf } from '../../syntax/names.ts';
import type { FileAnalysis } from '../rule.ts';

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
  if (isComplete) return true;
  return packages
    .flatMap((each) => [each.autoload('autoload'), each.autoload('autoload-dev')])
    .flatMap(({ namespaces }) => namespaces)
    .some((prefix) => isOwnNamespace(analysis, namespaceOf(name), toBytes(prefix)));
}

/** A package that is not installed can share the prefix, as `Pest\Arch` does, so look for the folder. */
function isOwnNamespace({ sources }: FileAnalysis, namespace: string, prefix: string): boolean {
  if (!isInNamespace(namespace, prefix)) return false;
  const folder = namespace.slice(prefix.length + 1).replaceAll('\\', '/');
  return (
    !folder ||
    (/^[\w/]+$/.test(folder) && sources.pathsMatching(new RegExp(`(?:^|/)${folder}/`)).length > 0)
  );
}
