import { defineTransform } from '#editing';
import { SEALED } from '#frameworks/php-language-extensions/attributes';
import { locateClass } from '#symbols';
import { sealed } from '../../rules/attributes/sealed.ts';
import { extendList } from './class-lists/extend-list.ts';

export const permitSubtype = defineTransform(sealed, {
  explanation: `Adds the class to the \`#[Sealed]\` list (unsafe). That relaxes a deliberate
    restriction, so the fix is offered only when you name this rule in \`--only\` or in the
    configuration. There is no fix for an anonymous class.`,
  fix({ sealed: supertype, subtype }, { sources, isNamed }) {
    if (!isNamed) return undefined;
    return extendList(
      locateClass(sources, supertype),
      SEALED,
      subtype,
      `code that handles each kind of ${supertype} may miss ${subtype}`,
    );
  },
});
