/** Tells a class that does not exist from one that phplx merely cannot see. */

import { textMatches } from '#project';
import { callSearchPattern, namespaceOf, shortName, toText } from '#syntax';
import { escapeRegExp, isOwnNamespace } from './own-namespaces.ts';
import type { FileAnalysis } from './rule.ts';

/**
 * If the project has dependencies, only a class in its own namespaces can be known to be missing.
 * Any other could come from an optional package, or from another version of an installed one.
 */
export function isCertainlyMissing(analysis: FileAnalysis, className: string): boolean {
  const { project, symbols } = analysis;
  if (symbols.isClassDeclared(className)) return false;
  const hasDependencies = project.packages.some(({ dependencies }) => dependencies.length > 0);
  if (hasDependencies && !isOwnNamespace(analysis, namespaceOf(className))) return false;
  return !hasUnreadFile(analysis, className) && !mayBeAlias(analysis, className);
}

/**
 * Whether a file that phplx has not indexed, because it is excluded or does not parse, could
 * declare the class.
 */
function hasUnreadFile({ sources }: FileAnalysis, className: string): boolean {
  const fileName = new RegExp(`(?:^|/)${escapeRegExp(toText(shortName(className)))}\\.[^/]+$`);
  const namespace = namespaceOf(className);
  const header = namespace
    ? new RegExp(`\\bnamespace\\s+${escapeRegExp(namespace)}\\s*[;{]`, 'i')
    : /<\?/;
  return sources.pathsMatching(fileName).some((path) => textMatches(sources, path, header));
}

/**
 * Whether `class_alias()` could create the class: with its literal name, with names from a list, or
 * with a name that is built from its namespace.
 */
function mayBeAlias({ shared, sources }: FileAnalysis, className: string): boolean {
  const paths = shared('files with class_alias', () =>
    sources.phpFilesMatching(callSearchPattern(/\bclass_alias/)),
  );
  const namespace = namespaceOf(className).split('\\').map(escapeRegExp).join('\\\\+');
  const spelt = new RegExp(`\\b${escapeRegExp(shortName(className))}\\b`, 'i');
  const built = new RegExp(`(?:${namespace}|__NAMESPACE__\\s*\\.\\s*['"])\\\\+['"{$]`, 'i');
  return paths.some((path) => {
    const text = sources.text(path)?.text ?? '';
    const calls = text.match(/\bclass_alias\s*\([^;]*/gi) ?? [];
    return built.test(text) || calls.some((call) => spelt.test(call.includes('$') ? text : call));
  });
}
