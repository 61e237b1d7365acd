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
import { overrideHazards } from '#frameworks/php/override-hazards';
import {
  firstVersionOf,
  LIBRARY_OVERRIDE,
  LIBRARY_PACKAGE,
  libraryHas,
} from '#frameworks/php-language-extensions/attributes';
import { acceptsOverrideAttribute, NATIVE_OVERRIDE } from '#symbols';
import { type Attribute, declarationOfAttribute, findAttribute } from '#syntax';
import { usesLibraryOverride } from '../../rules/attributes/missing-override.ts';
import { unimported } from '../../rules/attributes/unimported.ts';

export const importAttribute = defineTransform(unimported, {
  explanation: `Imports the attribute from php-language-extensions. That is safe, unless
    Composer's files do not mention the library. \`#[Override]\` becomes \`#[\\Override]\`, or
    before PHP 8.3 the library's \`Override\` if the project has it.

    There is no fix if \`#[\\Override]\` could then be a fatal error, or if the installed library
    is too old to have the attribute.`,
  fix({ attribute, intendedClass }, context) {
    const { file, edit } = context;
    const declaration = declarationOfAttribute(attribute);
    const reliance = edit.relyOnAttributesOf(declaration);
    const isNative = intendedClass === LIBRARY_OVERRIDE && !usesLibraryOverride(context);
    const duplicate = findAttribute(declaration, isNative ? NATIVE_OVERRIDE : intendedClass);
    if (duplicate && !attribute.arguments?.items.length)
      return safe(edit.removeAttribute(attribute), reliance);
    if (duplicate)
      return refuse('the declaration has the imported attribute too', { file, node: duplicate });
    if (isNative) return useNativeAttribute(attribute, context);
    const availability = libraryHas(context, intendedClass);
    if (availability === 'no') {
      const version = firstVersionOf(intendedClass).slice(0, 2).join('.');
      return refuse(`it needs ${LIBRARY_PACKAGE} ${version} or later; upgrade it first`);
    }
    const mayMeanAnotherClass = availability === 'unknown' && lacksLibrary(context);
    return graded(
      mayMeanAnotherClass
        ? `the project does not use ${LIBRARY_PACKAGE}, so another class may be meant`
        : undefined,
      edit.replaceClassName(attribute.name, intendedClass),
      reliance,
    );
  },
});

/** False for a project without a `composer.json`, whose dependencies are unknown. */
function lacksLibrary({ project }: Analysis): boolean {
  return project.packages.length > 0 && !project.uses(LIBRARY_PACKAGE);
}

function useNativeAttribute(
  attribute: Attribute,
  context: TransformContext<unknown>,
): Fix | Refusal {
  const { file, edit, symbols, phpVersion } = context;
  const declaration = declarationOfAttribute(attribute);
  if (
    declaration.kind !== 'method' ||
    acceptsOverrideAttribute(phpVersion, symbols.methodOf(declaration, file)) !== 'yes'
  )
    return refuse(
      "it is not known to override anything, so PHP's attribute could be a fatal error",
    );
  return graded(
    overrideHazards(declaration, context),
    edit.replaceClassName(attribute.name, className(NATIVE_OVERRIDE, 'full')),
    edit.relyOnAttributesOf(declaration),
  );
}
