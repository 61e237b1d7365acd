/**
 * The one place that tells test code from the rest. It answers in two ways:
 *
 * - `isTestCode`, `isTestClass` and `isTestPlace` follow the project's `tests` settings. A rule asks
 *   them where the user decides what tests may do, as with `#[TestTag]`.
 * - The `looksLike…` functions go by the naming conventions of PHP projects alone. They are for
 *   questions that no setting should change, such as whether a services.yml is loaded in production.
 */

import { posix } from 'node:path';
import { isAutoloadedFrom, isWithin, phpStanString } from '#project';
import type { ClassInfo } from '#symbols';
import { enclosingClass, isInNamespace, type Node, type PhpFile, toBytes } from '#syntax';
import type { Analysis } from './rule.ts';

const TEST_FOLDER = /(?:^|\/)tests?\//i;
const TEST_DATA_FOLDER = /(?:^|\/)(?:fixtures?|test_?assets?|test_?data|_files)\//i;
const TEST_NAMESPACE = /(?:^|\\)\w*Tests\\/;

export interface TestSettings {
  /** Whether a class whose name ends in `Test` is test code. */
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
  const isNamedAsTest = className?.endsWith('Test') ?? looksLikeTestCaseFile(path);
  return (
    (byClassName && isNamedAsTest) ||
    namespaces.some((outer) => isInNamespace(namespace, outer)) ||
    paths.some((entry) => isAutoloadedFrom(path, entry))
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

export function isTestClass(
  analysis: Analysis,
  { name, namespace, place, summary }: ClassInfo,
): boolean {
  const className = summary.isAnonymous ? undefined : name;
  return isTestPlace(analysis, { path: place.path ?? '', namespace, className });
}

/** Such as `tests/Unit/CartTest.php`, which PHPUnit or Pest would run. */
export function looksLikeTestCaseFile(path: string): boolean {
  return path.endsWith('Test.php');
}

/** Any file below `tests/`, `test/` or `Tests/`, such as a test application's services.yaml. */
export function looksLikeTestPath(path: string): boolean {
  return TEST_FOLDER.test(path);
}

/** Input for tests, such as `tests/Fixtures/Broken.php`. */
export function looksLikeTestData(path: string): boolean {
  return TEST_DATA_FOLDER.test(path);
}

/** In a namespace such as `App\Tests` or `Drupal\KernelTests`, or below it. */
export function looksLikeTestClass({ name }: ClassInfo): boolean {
  return TEST_NAMESPACE.test(name);
}

/**
 * Each key comes from phplx.json, or else from the settings of the PHPStan extension
 * `phpLanguageExtensions`. With neither, every way of recognising a test counts.
 */
function readSettings(analysis: Analysis): TestSettings {
  const { project, sources } = analysis;
  const own = project.config.tests;
  const fromPhpStan = (key: string) => phpStanString(sources, 'phpLanguageExtensions', key);
  const mode = fromPhpStan('mode');
  const phpStanWays = mode && [mode, ...(own.namespaces ? ['namespace'] : [])];
  const ways: readonly string[] =
    own.recognizeBy ?? (phpStanWays || ['className', 'namespace', 'autoload-dev']);
  const phpStanNamespace = mode === 'namespace' ? fromPhpStan('testNamespace') : undefined;
  const written = own.namespaces?.map(toBytes) ?? (phpStanNamespace ? [phpStanNamespace] : []);
  const namespaces = written.map((name) => name.replace(/^\\|\\$/g, ''));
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
