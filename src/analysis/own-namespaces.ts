/**
 * Tells the project's own namespaces, whose classes are all known, from those of its dependencies.
 */
import { posix } from 'node:path';
import type { ComposerPackage } from '#project';
import { foldCase, isInNamespace, type PhpFile, sameName, toText } from '#syntax';
import type { FileAnalysis } from './rule.ts';

const SECTIONS = ['autoload', 'autoload-dev'] as const;

/**
 * Makes a quick test of whether a class's name starts like one of the project's namespaces, as
 * `Shop\Cart` does in a project with `Shop\Orders`. Looking up any other class would only read
 * `vendor/`.
 */
export function ownRootNamespaceTest({
  file,
  project,
  shared,
}: FileAnalysis): (className: string) => boolean {
  const roots = shared('roots of own namespaces', () => [
    ...new Set(project.packages.flatMap(rootsOfPackage)),
  ]);
  const own = new Set([...roots, ...namespacesIn(file).map(foldedRootNamespaceOf)]);
  return (className) => own.has(foldedRootNamespaceOf(className));
}

/** The `Shop` of `Shop\Cart\Item`. */
export function rootNamespaceOf(name: string): string {
  return name.split('\\', 1)[0] as string;
}

/** `rootNamespaceOf`, in lower case. */
function foldedRootNamespaceOf(name: string): string {
  return foldCase(rootNamespaceOf(name));
}

function rootsOfPackage(composer: ComposerPackage): string[] {
  return SECTIONS.flatMap((key) => composer.autoload(key).namespaces).map(foldedRootNamespaceOf);
}

function namespacesIn({ root }: PhpFile): string[] {
  return root.statements.flatMap((node) => (node.kind === 'namespace' && node.name?.text) || []);
}

/**
 * Whether the project has files in exactly this namespace. A prefix is not enough: the project may
 * own `Acme\` while a dependency provides `Acme\Billing\`.
 */
export function isOwnNamespace(
  { file, project, sources }: FileAnalysis,
  namespace: string,
): boolean {
  if (namespace === '') return false;
  if (namespacesIn(file).some((name) => sameName(name, namespace))) return true;
  return project.packages.some((composer) =>
    SECTIONS.some((key) => {
      const { namespaces, paths } = composer.autoload(key);
      return namespaces.some((prefix) => {
        if (prefix === '' || !isInNamespace(namespace, prefix)) return false;
        const below = toText(namespace.slice(prefix.length)).replaceAll('\\', '/');
        const folders = paths.map((path) =>
          escapeRegExp(posix.join('/', path, below, '/').slice(1)),
        );
        const pattern = new RegExp(`^(?:${folders.join('|')})[^/]+\\.php$`);
        return sources.pathsMatching(pattern).length > 0;
      });
    }),
  );
}

/** Escapes a text for use in a regular expression, like `preg_quote()`. */
export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
