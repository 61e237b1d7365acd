import { className } from '../../src/fixing/code.ts';
import { refuse, safe } from '../../src/fixing/fix.ts';
import { defineTransform } from '../../src/fixing/transform.ts';
import {
  firstVersionOf,
  LIBRARY_OVERRIDE,
  LIBRARY_PACKAGE,
  libraryHas,
  NATIVE_OVERRIDE,
} from '../../src/rules/attributes/library.ts';
import { takesLibraryOverride } from '../../src/rules/attributes/missing-override.ts';
import { unimported } from '../../src/rules/attributes/unimported.ts';
import { acceptsOverride } from '../../src/symbols/overrides.ts';
import { findAttribute, holderOf } from '../../src/syntax/queries.ts';

export const importAttribute = defineTransform(unimported, {
  explanation: `Imports the library's attribute (safe). \`#[Override]\` becomes \`#[\\Override]\`, or below PHP 8.3 the
    library's where the project has it. There is no fix where PHP might then stop with a fatal error, or where the
    library is too old to have the attribute.`,
  fix({ attribute, meant }, context) {
    const { file, edit, symbols, phpVersion } = context;
    const holder = holderOf(attribute);
    const reliance = edit.relyOnAttributesOf(holder);
    const isNative = meant === LIBRARY_OVERRIDE && !takesLibraryOverride(context);
    const twin = findAttribute(holder, isNative ? NATIVE_OVERRIDE : meant);
    if (twin && !attribute.arguments?.items.length)
      return safe(edit.removeAttribute(attribute), reliance);
    if (twin) return refuse('the declaration has the imported attribute too', { file, node: twin });
    if (isNative) {
      const isAccepted =
        holder.kind === 'method' &&
        acceptsOverride(phpVersion, symbols.methodOf(holder, file)) === 'yes';
      if (!isAccepted)
        return refuse(
          "it is not known to override anything, so PHP's attribute could be a fatal error",
        );
      return safe(
        edit.replaceClassName(attribute.name, className(NATIVE_OVERRIDE, 'full')),
        reliance,
      );
    }
    if (libraryHas(context, meant) === 'no') {
      return refuse(
        `it needs ${LIBRARY_PACKAGE} ${firstVersionOf(meant).slice(0, 2).join('.')} or later; upgrade it first`,
      );
    }
    return safe(edit.replaceClassName(attribute.name, meant), reliance);
  },
});
