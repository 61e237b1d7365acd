import { defineTransform, refuse, waitFor } from '#editing';
import { deprecatedAttributeClass } from '../../rules/migrate/deprecated-attribute.ts';
import { availabilityOf } from '../../rules/migrate/deprecations/availability.ts';
import { planArguments } from '../../rules/migrate/replacements/argument-plan.ts';
import { replaceAttribute } from './replacements/replace-attribute.ts';

export const replaceDeprecatedAttribute = defineTransform(deprecatedAttributeClass, {
  explanation: `Writes the successor, with the arguments bound to its constructor. The fix is safe if
    the old class is an alias of the new one, or a subclass whose constructor only forwards to it. It
    is unsafe if only a docblock names the successor, or if the project's code looks for the old
    class. There is no fix where no successor is named, or where the arguments do not fit it.`,
  fix({ attribute, successor }, context) {
    const { replacement, message, declaredIn, since } = successor;
    if (!replacement)
      return refuse(`its deprecation names no other attribute${message && `: "${message}"`}`);
    const { upgrade, caution } = availabilityOf(context, context.file.path, declaredIn, since);
    if (upgrade) return waitFor(upgrade);
    const plan = planArguments(attribute, replacement, context.symbols);
    return replaceAttribute(context, attribute, replacement.to, plan, successor.caution ?? caution);
  },
});
