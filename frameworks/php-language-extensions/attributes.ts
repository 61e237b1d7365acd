/**
 * The attributes of dave-liddament/php-language-extensions, such as `#[Friend]`, and which of them
 * a project has. Names with `LIBRARY` mean that package.
 */

import type { Analysis } from '#analysis';
import type { Version } from '#project';
import { type Answer, answerOf } from '#symbols';

export const LIBRARY_PACKAGE = 'dave-liddament/php-language-extensions';
export const LIBRARY_NAMESPACE = 'DaveLiddament\\PhpLanguageExtensions';

export const CHECK_INJECTABLE_VERSION = `${LIBRARY_NAMESPACE}\\CheckInjectableVersion`;
export const FRIEND = `${LIBRARY_NAMESPACE}\\Friend`;
export const INJECTABLE_VERSION = `${LIBRARY_NAMESPACE}\\InjectableVersion`;
export const LIBRARY_OVERRIDE = `${LIBRARY_NAMESPACE}\\Override`;
export const MUST_USE_RESULT = `${LIBRARY_NAMESPACE}\\MustUseResult`;
export const NAMESPACE_VISIBILITY = `${LIBRARY_NAMESPACE}\\NamespaceVisibility`;
export const PACKAGE = `${LIBRARY_NAMESPACE}\\Package`;
export const RESTRICT_TRAIT_TO = `${LIBRARY_NAMESPACE}\\RestrictTraitTo`;
export const SEALED = `${LIBRARY_NAMESPACE}\\Sealed`;
export const TEST_TAG = `${LIBRARY_NAMESPACE}\\TestTag`;

const FIRST_VERSIONS: Record<string, Version> = {
  [NAMESPACE_VISIBILITY]: [0, 4, 0],
  [LIBRARY_OVERRIDE]: [0, 5, 0],
  [MUST_USE_RESULT]: [0, 7, 0],
  [RESTRICT_TRAIT_TO]: [0, 7, 0],
};

/** The first release of the library that has this attribute. */
export function firstVersionOf(attribute: string): Version {
  return FIRST_VERSIONS[attribute] ?? [0, 1, 0];
}

/**
 * Whether the project can use this attribute: `yes` if its class exists, or else by the library's
 * version in Composer's files.
 */
export function libraryHas({ project, symbols }: Analysis, attribute: string): Answer {
  if (symbols.isClassDeclared(attribute)) return 'yes';
  const composer = project.packages.findLast((each) => each.uses(LIBRARY_PACKAGE));
  const hasVersion = composer?.hasAtLeast(LIBRARY_PACKAGE, firstVersionOf(attribute));
  if (hasVersion !== undefined) return answerOf(hasVersion);
  // `Package` and `Friend` are the oldest attributes. If vendor/ has those but lacks this one, the
  // installed release is too old.
  const origins = [PACKAGE, FRIEND].map((name) => symbols.findClass(name)?.place.origin);
  return origins.includes('vendor') ? 'no' : 'unknown';
}
