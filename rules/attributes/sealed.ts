import { defineRule } from '#analysis';
import { SEALED } from '#frameworks/php-language-extensions/attributes';
import type { ClassInfo } from '#symbols';
import { classesListedBy, eitherOf } from './library/class-lists.ts';

export const sealed = defineRule<{ sealed: ClassInfo; subtype: ClassInfo }>({
  id: 'attributes/sealed',
  summary: 'A `#[Sealed]` type is extended or implemented by a class that it does not list.',
  explanation: `The attribute takes the permitted classes, plainly or in an array. It binds direct subtypes only,
    enums and anonymous classes included.`,
  check: ({ file, symbols, report }) => ({
    class(node) {
      for (const name of [...(node.extends ? [node.extends] : []), ...node.interfaces]) {
        const above = symbols.findClass(name.resolved);
        const attribute = above?.attribute(SEALED);
        const permitted = attribute && classesListedBy(attribute, symbols);
        if (!above || !permitted) continue;
        const subtype = symbols.classOf(node, file);
        if (permitted.some((each) => subtype.is(each))) continue;
        const verb = above.isInterface && !subtype.isInterface ? 'implement' : 'extend';
        const limit = permitted.length > 0 ? `is sealed to ${eitherOf(permitted)}` : 'is sealed';
        report(node.name ?? name, `${subtype} cannot ${verb} ${above}, which ${limit}.`, {
          sealed: above,
          subtype,
        });
      }
    },
  }),
});
