import { className, defineTransform, graded, php, refuse, type TransformContext } from '#editing';
import { overrideHazards } from '#frameworks/php/override-hazards';
import { LIBRARY_OVERRIDE } from '#frameworks/php-language-extensions/attributes';
import { NATIVE_OVERRIDE } from '#symbols';
import { type Attribute, findAttribute, type Method, qualify } from '#syntax';
import { missingOverride, usesLibraryOverride } from '../../rules/attributes/missing-override.ts';

export const addOverride = defineTransform(missingOverride, {
  explanation: `Adds \`#[\\Override]\` (safe), or corrects an \`#[Override]\` that lacks its
    import. It is unsafe if the overridden method comes from a type that is declared
    conditionally, as inside \`if (!class_exists(…))\`.

    It is also unsafe in a library whose constraint on the parent's package spans several
    major versions. Before PHP 8.3, it adds the \`Override\` of php-language-extensions if the project has that
    library. There is no fix on PHP 7, where \`#[\` starts a comment.`,
  fix(method, context) {
    const { file, edit, phpVersion, project } = context;
    if (phpVersion < 800) return refuse('on PHP 7, #[ starts a comment');
    const isNative = !usesLibraryOverride(context);
    const name = isNative ? className(NATIVE_OVERRIDE, 'full') : className(LIBRARY_OVERRIDE);
    const caution = isNative ? overrideHazards(method, context) : undefined;
    const reliance = edit.relyOnAttributesOf(method);
    const unimported = unimportedOverride(method, context);
    if (unimported) return graded(caution, edit.replaceClassName(unimported.name, name), reliance);
    // If the project states no PHP version, it may run on PHP 7, which reads `#[` as a comment. The
    // attribute must then be on a line of its own.
    const mayRunOnPhp7 = project.isPhpVersionAssumedFor(file.path);
    return graded(
      caution,
      edit.addAttribute(method, php.attribute`${name}`, mayRunOnPhp7),
      reliance,
    );
  },
});

/** In a namespace, a bare `#[Override]` names a class that does not exist, and PHP ignores it. */
function unimportedOverride(
  method: Method,
  { file, symbols }: TransformContext<unknown>,
): Attribute | undefined {
  const local = qualify(file.scopeAt(method.start).namespace, NATIVE_OVERRIDE);
  const attribute = findAttribute(method, local);
  return attribute && !attribute.arguments && !symbols.isClassDeclared(local)
    ? attribute
    : undefined;
}
