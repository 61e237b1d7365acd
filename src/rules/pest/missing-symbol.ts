import { foldCase, toBytes } from '../../syntax/bytes.ts';
import { isInNamespace, namespaceOf } from '../../syntax/names.ts';
import type { FileAnalysis } from '../rule.ts';

/** Whether a class or function that phplx does not know would be known if it existed. */
export function wouldBeKnown({ project, file }: FileAnalysis, name: string): boolean {
  const packages = project.packagesOf(file.path);
  const extensions = packages
    .flatMap(({ manifest }) => [manifest.require, manifest['require-dev'], manifest.suggest])
    .flatMap((section) => Object.keys(section ?? {}))
    .flatMap((required) => /^ext-(.+)/.exec(required)?.[1] ?? []);
  if (extensions.some((extension) => foldCase(name).startsWith(foldCase(extension)))) return false;
  const isComplete = packages.length === 0 || packages.some(({ isInstalled }) => isInstalled);
  const own = packages.flatMap((each) => [
    each.autoload('autoload'),
    each.autoload('autoload-dev'),
  ]);
  return (
    isComplete ||
    own
      .flatMap(({ namespaces }) => namespaces)
      .some((prefix) => isInNamespace(namespaceOf(name), toBytes(prefix)))
  );
}
