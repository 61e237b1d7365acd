/** Tells a class that does not exist from one that is merely out of sight. */
import { posix } from 'node:path';
import type { ComposerPackage } from '../../project/composer/composer-package.ts';
import { foldCase, sameName, toText } from '../../syntax/bytes.ts';
import { isInNamespace, namespaceOf, shortName } from '../../syntax/names.ts';
import type { PhpFile } from '../../syntax/php-file.ts';
import type { FileAnalysis } from '../rule.ts';

const SECTIONS = ['autoload', 'autoload-dev'] as const;

/**
 * Only the project's own namespaces are known in full. Any other name could be of an extension, of an
 * optional package, or of another version of one that is installed.
 */
export function isCertainlyAbsent(analysis: FileAnalysis, className: string): boolean {
  return (
    !analysis.symbols.isClassDeclared(className) &&
    isOwnNamespace(analysis, namespaceOf(className)) &&
    areDependenciesInstalled(analysis) &&
    !isUsedInCode(analysis, className) &&
    !hasUnreadFile(analysis, className) &&
    !mayBeAlias(analysis, className)
  );
}

/** The first parts of the project's namespaces. Asking for other classes would only read `vendor/`. */
export function ownRootsOf({ file, project, shared }: FileAnalysis): Set<string> {
  const roots = shared('roots of own namespaces', () => [
    ...new Set(project.packages.flatMap(rootsOfPackage)),
  ]);
  return new Set([...roots, ...namespacesIn(file).map(rootOf)]);
}

export function rootOf(name: string): string {
  return foldCase(name.split('\\', 1)[0] as string);
}

function rootsOfPackage(composer: ComposerPackage): string[] {
  return SECTIONS.flatMap((key) => composer.autoload(key).namespaces).map(rootOf);
}

function namespacesIn({ root }: PhpFile): string[] {
  return root.statements.flatMap((node) => (node.kind === 'namespace' && node.name?.text) || []);
}

/** One that the project has files in. A package of others can hold a namespace below its prefix. */
function isOwnNamespace({ file, project, sources }: FileAnalysis, namespace: string): boolean {
  if (namespace === '') return false;
  if (namespacesIn(file).some((name) => sameName(name, namespace))) return true;
  return project.packages.some((composer) =>
    SECTIONS.some((key) => {
      const { namespaces, paths } = composer.autoload(key);
      return namespaces.some((prefix) => {
        if (prefix === '' || !isInNamespace(namespace, prefix)) return false;
        const below = toText(namespace.slice(prefix.length)).replaceAll('\\', '/');
        const folders = paths.map((path) => literal(posix.join('/', path, below, '/').slice(1)));
        const pattern = new RegExp(`^(?:${folders.join('|')})[^/]+\\.php$`);
        return sources.pathsMatching(pattern).length > 0;
      });
    }),
  );
}

/** Packages can share a namespace, so nothing is certain until they are installed. */
function areDependenciesInstalled({ file, project }: FileAnalysis): boolean {
  const packages = project.packagesOf(file.path);
  return (
    packages.some(({ isInstalled }) => isInstalled) ||
    packages.every(({ dependencies }) => dependencies.length === 0)
  );
}

/** Then the docblock agrees with the code, and the class is generated or optional. */
function isUsedInCode({ file }: FileAnalysis, className: string): boolean {
  return file
    .nodesOf('name')
    .some(({ role, resolved }) => role === 'class' && sameName(resolved, className));
}

/** A file that is excluded, or that does not parse, declares nothing that phplx knows. */
function hasUnreadFile({ sources }: FileAnalysis, className: string): boolean {
  const fileName = new RegExp(`(?:^|/)${literal(toText(shortName(className)))}\\.[^/]+$`);
  const header = new RegExp(`\\bnamespace\\s+${literal(namespaceOf(className))}\\s*[;{]`, 'i');
  return sources
    .pathsMatching(fileName)
    .some((path) => header.test(sources.text(path)?.text ?? ''));
}

/** By a file that calls `class_alias` and spells the name, or builds names in its namespace. */
function mayBeAlias({ shared, sources }: FileAnalysis, className: string): boolean {
  const paths = shared('files with class_alias', () =>
    sources.phpFilesMatching(/\bclass_alias\s*\(/i),
  );
  const namespace = namespaceOf(className).split('\\').map(literal).join('\\\\+');
  const spelt = `\\b${literal(shortName(className))}\\b`;
  const built = `(?:${namespace}|__NAMESPACE__\\s*\\.\\s*['"])\\\\+['"{$]`;
  const pattern = new RegExp(`${spelt}|${built}`, 'i');
  return paths.some((path) => pattern.test(sources.text(path)?.text ?? ''));
}

function literal(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
