/** Tells a class that does not exist from one that is merely out of sight. */

import { textMatches } from '#project';
import { callSearchPattern, namespaceOf, shortName, toText } from '#syntax';
import { escapeRegExp, isOwnNamespace } from './own-namespaces.ts';
import type { FileAnalysis } from './rule.ts';

/**
 * Where the project has dependencies, only its own namespaces are known in full. Any other name could
 * be of an optional package, or of another version of one that is installed.
 */
export function isCertainlyMissing(analysis: FileAnalysis, className: string): boolean {
  const { project, symbols } = analysis;
  if (symbols.isClassDeclared(className)) return false;
  const hasDependencies = project.packages.some(({ dependencies }) => dependencies.length > 0);
  if (hasDependencies && !isOwnNamespace(analysis, namespaceOf(className))) return false;
  return !hasUnreadFile(analysis, className) && !mayBeAlias(analysis, className);
}

/** A file that is excluded, or that does not parse, declares nothing that phplx knows. */
function hasUnreadFile({ sources }: FileAnalysis, className: string): boolean {
  const fileName = new RegExp(`(?:^|/)${escapeRegExp(toText(shortName(className)))}\\.[^/]+$`);
  const namespace = namespaceOf(className);
  const header = namespace
    ? new RegExp(`\\bnamespace\\s+${escapeRegExp(namespace)}\\s*[;{]`, 'i')
    : /<\?/;
  return sources.pathsMatching(fileName).some((path) => textMatches(sources, path, header));
}

/** By a call of `class_alias` that names it, that takes names from a list, or that builds them. */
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
