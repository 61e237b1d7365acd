import { className, defineTransform, graded, refuse, safe } from '#editing';
import { overrideHazards } from '#frameworks/php/override-hazards';
import { acceptsOverrideAttribute, NATIVE_OVERRIDE } from '#symbols';
import { findAttribute } from '#syntax';
import { libraryOverride } from '../../rules/migrate/native-override.ts';

export const useNativeOverride = defineTransform(libraryOverride, {
  explanation: `Writes \`#[\\Override]\`, and drops the import (safe). There is no fix where PHP would
    make that a fatal error, or might: in a trait, on most constructors, and below an unknown parent.
    It is unsafe below a type that is declared conditionally.`,
  fix({ attribute, method: node }, context) {
    const { file, edit, symbols, phpVersion } = context;
    const reliance = edit.relyOnAttributesOf(node);
    if (findAttribute(node, NATIVE_OVERRIDE))
      return safe(edit.removeAttribute(attribute), reliance);
    const method = symbols.methodOf(node, file);
    if (method.owner.kind === 'trait')
      return refuse('PHP checks it in every class that uses the trait');
    switch (acceptsOverrideAttribute(phpVersion, method)) {
      case 'no':
        return refuse(
          `PHP would stop with a fatal error, since it finds nothing that ${method} overrides`,
        );
      case 'unknown':
        return refuse(`a type above ${method.owner} is unknown, so PHP might not accept it`);
      case 'yes':
        return graded(
          overrideHazards(node, context),
          edit.replaceClassName(attribute.name, className(NATIVE_OVERRIDE, 'full')),
          reliance,
        );
    }
  },
});
