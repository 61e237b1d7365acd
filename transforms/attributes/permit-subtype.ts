import { defineTransform } from '#editing';
import { SEALED } from '#frameworks/php-language-extensions/attributes';
import { locateClass } from '#symbols';
import { sealed } from '../../rules/attributes/sealed.ts';
import { extendList } from './class-lists/extend-list.ts';

export const permitSubtype = defineTransform(sealed, {
  explanation: `Adds the class to the list (unsafe). That loosens a design, so it is offered only when this rule is
    named. An anonymous class cannot be listed.`,
  fix({ sealed: above, subtype }, { sources, isNamed }) {
    if (!isNamed) return undefined;
    return extendList(
      locateClass(sources, above),
      SEALED,
      subtype,
      `code that handles each kind of ${above} may miss ${subtype}`,
    );
  },
});
