import { className, php } from '../../src/fixing/code.ts';
import { refuse, safe } from '../../src/fixing/fix.ts';
import { defineTransform, type TransformContext } from '../../src/fixing/transform.ts';
import { LIBRARY_OVERRIDE, NATIVE_OVERRIDE } from '../../src/rules/attributes/library.ts';
import {
  missingOverride,
  takesLibraryOverride,
} from '../../src/rules/attributes/missing-override.ts';
import { qualify } from '../../src/syntax/names.ts';
import type { Attribute, Method } from '../../src/syntax/nodes.ts';
import { findAttribute } from '../../src/syntax/queries.ts';

export const addOverride = defineTransform(missingOverride, {
  explanation: `Adds \`#[\\Override]\` (safe), or corrects an \`#[Override]\` that lacks its import.
    Below PHP 8.3 it adds the library's \`Override\` where the project has the library. There is no fix
    on PHP 7, where \`#[\` starts a comment.`,
  fix(method, context) {
    const { file, edit, phpVersion, project } = context;
    if (phpVersion < 800) return refuse('on PHP 7, #[ starts a comment');
    const name = takesLibraryOverride(context)
      ? className(LIBRARY_OVERRIDE)
      : className(NATIVE_OVERRIDE, 'full');
    const reliance = edit.relyOnAttributesOf(method);
    const unimported = unimportedOverride(method, context);
    if (unimported) return safe(edit.replaceClassName(unimported.name, name), reliance);
    // A project that names no version may run on PHP 7, which would drop the rest of the line.
    const mayRunOnPhp7 = project.isPhpVersionAssumedFor(file.path);
    return safe(edit.addAttribute(method, php.attribute`${name}`, mayRunOnPhp7), reliance);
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
