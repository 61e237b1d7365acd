import { defineRule } from '#analysis';
import { SEALED } from '#frameworks/php-language-extensions/attributes';
import type { ClassInfo } from '#symbols';
import { supertypeNamesOf } from '#syntax';
import { classesListedBy, joinWithOr } from './library/class-lists.ts';

export const sealed = defineRule<{ sealed: ClassInfo; subtype: ClassInfo }>({
  id: 'attributes/sealed',
  summary: 'A `#[Sealed]` type is extended or implemented by a class that it does not list.',
  explanation: `\`#[Sealed(Success::class, Failure::class)]\` lists the only classes that may
    extend or implement a type. The list may also be an array. It restricts direct subtypes only,
    including enums and anonymous classes.`,
  check: ({ file, symbols, report }) => ({
    class(node) {
      for (const name of supertypeNamesOf(node)) {
        const supertype = symbols.findClass(name.resolved);
        const attribute = supertype?.attribute(SEALED);
        const permitted = attribute && classesListedBy(attribute, symbols);
        if (!supertype || !permitted) continue;
        const subtype = symbols.classOf(node, file);
        if (permitted.some((each) => subtype.is(each))) continue;
        const verb = supertype.isInterface && !subtype.isInterface ? 'implement' : 'extend';
        const limit = permitted.length > 0 ? `is sealed to ${joinWithOr(permitted)}` : 'is sealed';
        report(node.name ?? name, `${subtype} cannot ${verb} ${supertype}, which ${limit}.`, {
          sealed: supertype,
          subtype,
        });
      }
    },
  }),
});
