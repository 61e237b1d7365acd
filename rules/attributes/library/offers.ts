import type { Analysis } from '#analysis';
import { LIBRARY_PACKAGE } from '#frameworks/php-language-extensions/attributes';
import { NATIVE_OVERRIDE_SINCE, overriddenOnEveryVersion } from '#symbols';

/** Tells a project on an older PHP that 8.3 would bring `#[\Override]`, if it has a method that overrides another. */
export function offers({ project, symbols }: Analysis, paths: readonly string[]): string[] {
  const isConfigured =
    project.config.rules['attributes/missing-override'] !== undefined ||
    project.config.rules.attributes === false;
  const overrides = (path: string) =>
    symbols.index.summaryOf(path).classes.some(({ name, kind }) => {
      const methods = (kind !== 'trait' && symbols.findClass(name)?.methods.allOwn) || [];
      return methods.some(
        (method) =>
          method.name !== '__toString' &&
          overriddenOnEveryVersion(NATIVE_OVERRIDE_SINCE, method).length > 0,
      );
    });
  const wouldGain =
    !isConfigured &&
    !project.uses(LIBRARY_PACKAGE) &&
    paths.some((path) => project.phpVersionOf(path) < NATIVE_OVERRIDE_SINCE && overrides(path));
  return wouldGain
    ? [
        'With PHP 8.3, phplx would add #[\\Override]. To preview that: phplx fix --dry-run --php-version 8.3',
      ]
    : [];
}
