import type { Analysis } from '#analysis';
import {
  className,
  defineTransform,
  type Fix,
  graded,
  type Refusal,
  refuse,
  safe,
  type TransformContext,
} from '#editing';
import {
  firstVersionOf,
  LIBRARY_OVERRIDE,
  LIBRARY_PACKAGE,
  libraryHas,
} from '#frameworks/php-language-extensions/attributes';
import { acceptsOverrideAttribute, cautionForOverride, NATIVE_OVERRIDE } from '#symbols';
import { type Attribute, declarationOfAttribute, findAttribute } from '#syntax';
import { takesLibraryOverride } from '../../rules/attributes/missing-override.ts';
import { unimported } from '../../rules/attributes/unimported.ts';

export const importAttribute = defineTransform(unimported, {
  explanation: `Imports the library's attribute (safe, unless Composer's files do not name the library).
    \`#[Override]\` becomes \`#[\\Override]\`, or below PHP 8.3 the library's where the project has it. There
    is no fix where PHP might then stop with a fatal error, or where the library is too old to have the
    attribute.`,
  fix({ attribute, meant }, context) {
    const { file, edit } = context;
    const holder = declarationOfAttribute(attribute);
    const reliance = edit.relyOnAttributesOf(holder);
    const isNative = meant === LIBRARY_OVERRIDE && !takesLibraryOverride(context);
    const twin = findAttribute(holder, isNative ? NATIVE_OVERRIDE : meant);
    if (twin && !attribute.arguments?.items.length)
      return safe(edit.removeAttribute(attribute), reliance);
    if (twin) return refuse('the declaration has the imported attribute too', { file, node: twin });
    if (isNative) return useNativeAttribute(attribute, context);
    const isAvailable = libraryHas(context, meant);
    if (isAvailable === 'no') {
      const version = firstVersionOf(meant).slice(0, 2).join('.');
      return refuse(`it needs ${LIBRARY_PACKAGE} ${version} or later; upgrade it first`);
    }
    const isForeign = isAvailable === 'unknown' && lacksLibrary(context);
    return graded(
      isForeign
        ? `the project does not use ${LIBRARY_PACKAGE}, so another class may be meant`
        : undefined,
      edit.replaceClassName(attribute.name, meant),
      reliance,
    );
  },
});

/** Without a `composer.json` nothing says what the project uses. */
function lacksLibrary({ project }: Analysis): boolean {
  return project.packages.length > 0 && !project.uses(LIBRARY_PACKAGE);
}

function useNativeAttribute(
  attribute: Attribute,
  context: TransformContext<unknown>,
): Fix | Refusal {
  const { file, edit, symbols, phpVersion } = context;
  const holder = declarationOfAttribute(attribute);
  if (
    holder.kind !== 'method' ||
    acceptsOverrideAttribute(phpVersion, symbols.methodOf(holder, file)) !== 'yes'
  )
    return refuse(
      "it is not known to override anything, so PHP's attribute could be a fatal error",
    );
  return graded(
    cautionForOverride(holder, context),
    edit.replaceClassName(attribute.name, className(NATIVE_OVERRIDE, 'full')),
    edit.relyOnAttributesOf(holder),
  );
}
