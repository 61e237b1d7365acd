import { defineTransform } from '../../src/fixing/transform.ts';
import { SEALED } from '../../src/rules/attributes/library.ts';
import { sealed } from '../../src/rules/attributes/sealed.ts';
import { locateClass } from '../../src/symbols/locate.ts';
import { extendList } from './extend-list.ts';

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
