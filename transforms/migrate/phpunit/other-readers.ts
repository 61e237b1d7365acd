/** Who else may read a test's annotations, and would miss them. */

import type { Analysis } from '#analysis';
import { PHPUNIT_PACKAGE } from '#frameworks/phpunit/classes';
import { type ComposerPackage, compareVersions, isAutoloadedFrom, isRecord } from '#project';
import type { ClassInfo } from '#symbols';
import type { Subject } from '../../../rules/migrate/phpunit/subject.ts';

/** Not `Test/`, in which Symfony's packages, for one, ship their base classes. */
const TESTS_FOLDER = /(?:^|\/)tests\//i;

/** `tags` are the names of the annotations that go. */
export function cautionAboutOtherReaders(
  analysis: Analysis,
  { file, owner, method }: Subject,
  tags: readonly string[],
): string | undefined {
  if (owner.isSubtypeOf('Codeception\\Test\\Unit') === 'yes')
    return "Codeception reads annotations itself, and may not read PHPUnit's attributes";
  const drupal = analysis.project.lowestVersionOf(file.path, ['drupal/core']);
  if (!method && tags.includes('group') && drupal && compareVersions(drupal, [11, 2, 0]) < 0)
    return "before Drupal 11.2, run-tests.sh finds a test only by its class's @group";
  const composer = packageShipping(analysis, file.path, owner);
  // A constraint in `require` binds the users too, while one in `require-dev` does not.
  const required = composer?.manifest.require;
  if (!composer || (isRecord(required) && PHPUNIT_PACKAGE in required)) return undefined;
  return `${owner} ships with this package, whose users may run it on PHPUnit 9, which reads no attributes`;
}

/** The library that offers this base class or trait to the tests of other projects, if one does. */
export function packageShipping(
  { project }: Analysis,
  path: string,
  info: ClassInfo,
): ComposerPackage | undefined {
  const isForReuse =
    info.kind === 'trait' || info.summary.isAbstract || !info.name.endsWith('Test');
  const [composer] = project.packagesOf(path);
  if (!isForReuse || !composer || composer.manifest.type === 'project') return undefined;
  const isAutoloaded = composer
    .autoload('autoload')
    .paths.some((each) => isAutoloadedFrom(path, each));
  return isAutoloaded && !TESTS_FOLDER.test(path) ? composer : undefined;
}
