/**
 * Whether the project can use an attribute of php-language-extensions that a fix wants to write.
 */

import { type Refusal, refuse, type TransformContext } from '#editing';
import {
  firstVersionOf,
  LIBRARY_PACKAGE,
  libraryHas,
} from '#frameworks/php-language-extensions/attributes';
import { shortName } from '#syntax';

type Context = TransformContext<unknown>;

/** Refuses if PHP has no attributes yet, or if the library is too old to have this one. */
export function refusalForOldVersions(context: Context, attribute: string): Refusal | undefined {
  if (context.phpVersion < 800) return refuse('on PHP 7, #[ starts a comment');
  if (libraryHas(context, attribute) !== 'no') return undefined;
  const version = firstVersionOf(attribute).slice(0, 2).join('.');
  return refuse(`${shortName(attribute)} needs ${LIBRARY_PACKAGE} ${version} or later`);
}

export function cautionForMissingLibrary(context: Context, attribute: string): string | undefined {
  const { project } = context;
  const isMissing =
    libraryHas(context, attribute) === 'unknown' &&
    project.composer &&
    !project.uses(LIBRARY_PACKAGE);
  return isMissing ? `the project does not require ${LIBRARY_PACKAGE} yet` : undefined;
}
