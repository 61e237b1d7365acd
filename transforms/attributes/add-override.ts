import { className, php } from '../../src/fixing/code.ts';
import { refuse, safe } from '../../src/fixing/fix.ts';
import { defineTransform } from '../../src/fixing/transform.ts';
import { LIBRARY_OVERRIDE, NATIVE_OVERRIDE } from '../../src/rules/attributes/library.ts';
import {
  missingOverride,
  takesLibraryOverride,
} from '../../src/rules/attributes/missing-override.ts';

export const addOverride = defineTransform(missingOverride, {
  explanation: `Adds \`#[\\Override]\` (safe). Below PHP 8.3 it adds the library's \`Override\` where the
    project has the library. There is no fix on PHP 7, where \`#[\` starts a comment.`,
  fix(method, context) {
    const { edit, phpVersion, project } = context;
    if (phpVersion < 800) return refuse('on PHP 7, #[ starts a comment');
    const name = takesLibraryOverride(context)
      ? className(LIBRARY_OVERRIDE)
      : className(NATIVE_OVERRIDE, 'full');
    // A project that names no version may run on PHP 7, which would drop the rest of the line.
    const attribute = edit.addAttribute(
      method,
      php.attribute`${name}`,
      project.isPhpVersionAssumed,
    );
    return safe(attribute, edit.relyOnAttributesOf(method));
  },
});
