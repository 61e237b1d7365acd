import { foldCase, toBytes } from '../syntax/bytes.ts';
import { isInNamespace, shortName } from '../syntax/names.ts';
import type { Analysis } from './rule.ts';

/**
 * Whether no class of this name can exist. A name outside the project's namespaces may belong to a
 * package that is not installed, or to an extension; and one inside them may be made by `class_alias`.
 */
export function isCertainlyMissing(analysis: Analysis, name: string): boolean {
  const { project, sources, symbols } = analysis;
  if (symbols.isClassDeclared(name)) return false;
  const prefixes = project.packages.flatMap((composer) => [
    ...composer.autoload('autoload').namespaces,
    ...composer.autoload('autoload-dev').namespaces,
  ]);
  const hasDependencies = project.packages.some(({ dependencies }) => dependencies.length > 0);
  if (hasDependencies && !prefixes.some((prefix) => isInNamespace(name, toBytes(prefix))))
    return false;
  const word = foldCase(shortName(name)).replace(/[^\w\x80-\xff]/g, '.');
  const declares = new RegExp(
    `(?:class_alias\\s*\\([^;]*|\\b(?:class|interface|trait|enum)\\s+)\\b${word}\\b`,
    'i',
  );
  // A file that does not parse declares nothing that phplx knows of.
  return !sources
    .phpFilesMatching(declares)
    .some(
      (path) =>
        sources.text(path)?.text.includes('class_alias') ||
        !('root' in sources.openDeclarations(path)),
    );
}
