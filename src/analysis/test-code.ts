/** Tells test code from the rest. */
import { posix } from 'node:path';
import { isWithin, readPluginSettings } from '#project';
import type { ClassInfo } from '#symbols';
import { enclosingClass, isInNamespace, type Node, type PhpFile, toBytes } from '#syntax';
import type { Analysis } from './rule.ts';

export interface TestSettings {
  byClassName: boolean;
  namespaces: string[];
  /** Files and folders, relative to the root. */
  paths: string[];
  /** Whether test code may break the rules of visibility. */
  isExempt: boolean;
}

export interface CodePlace {
  path: string;
  namespace: string;
  /** The named class that the code is in, if any. */
  className: string | undefined;
}

export function testSettingsOf(analysis: Analysis): TestSettings {
  return analysis.shared('test settings', () => readSettings(analysis));
}

export function isTestPlace(
  analysis: Analysis,
  { path, namespace, className }: CodePlace,
): boolean {
  const { byClassName, namespaces, paths } = testSettingsOf(analysis);
  // Tests that are closures, as Pest's are, have only their file's name.
  const name = className ?? path.replace(/\.php$/, '');
  return (
    (byClassName && name.endsWith('Test')) ||
    namespaces.some((outer) => isInNamespace(namespace, outer)) ||
    paths.some((folder) => isWithin(path, folder))
  );
}

export function isTestCode(analysis: Analysis, file: PhpFile, node: Node): boolean {
  let owner = node.kind === 'class' ? node : enclosingClass(node);
  while (owner && !owner.name) owner = enclosingClass(owner);
  return isTestPlace(analysis, {
    path: file.path,
    namespace: file.scopeAt(node.start).namespace,
    className: owner?.fullName,
  });
}

/** Key by key: phplx.json, else the plug-in's settings, else every way that needs no setting. */
function readSettings(analysis: Analysis): TestSettings {
  const { project, sources } = analysis;
  const own = project.config.tests;
  const { mode, testNamespace } = readPluginSettings(sources);
  const pluginNamespaces = mode === 'namespace' && testNamespace ? [testNamespace] : [];
  const pluginWays = mode && [mode, ...(own.namespaces ? ['namespace'] : [])];
  const ways: readonly string[] =
    own.recognizeBy ?? (pluginWays || ['className', 'namespace', 'autoload-dev']);
  const namespaces = (own.namespaces ?? pluginNamespaces).map((name) =>
    toBytes(name.replace(/^\\|\\$/g, '')),
  );
  return {
    byClassName: ways.includes('className'),
    namespaces: ways.includes('namespace') ? namespaces : [],
    paths: ways.includes('autoload-dev') ? developmentPaths(analysis) : [],
    isExempt: own.exempt ?? (mode === 'className' || mode === 'namespace'),
  };
}

/** What `autoload-dev` names, and Pest's folder, which need not be autoloaded at all. */
function developmentPaths({ project, sources }: Analysis): string[] {
  const autoloaded = project.packages.flatMap((composer) => {
    const production = composer.autoload('autoload').paths;
    return composer
      .autoload('autoload-dev')
      .paths.filter((path) => !production.some((other) => isWithin(other, path)));
  });
  const pest = project.uses('pestphp/pest')
    ? sources.pathsMatching(/(?:^|\/)tests\/Pest\.php$/i)
    : [];
  return [...autoloaded, ...pest.map(posix.dirname)].filter((path) => path !== '');
}

export function isTestClass(
  analysis: Analysis,
  { name, namespace, place, summary }: ClassInfo,
): boolean {
  const className = summary.isAnonymous ? undefined : name;
  return isTestPlace(analysis, { path: place.path ?? '', namespace, className });
}
