import type { Edit } from '#editing';
import { attributeCode, classNameAs, defineTransform, refuse, unsafe } from '#editing';
import type { Name } from '#syntax';
import { declarationOfAttribute } from '#syntax';
import { nestedIndexes } from '../../rules/migrate/doctrine-table-indexes.ts';

export const unnestIndexes = defineTransform(nestedIndexes, {
  explanation: `Makes each index an attribute of the class. The fix is unsafe, since the indexes then
    enter the schema. There is none unless each is written as \`new Index(…)\`.`,
  fix({ attribute, lists }, { file, edit }) {
    const indexes = lists.flatMap(({ value }) =>
      value.kind === 'array' ? value.items.map((item) => item?.value) : value,
    );
    const declaration = declarationOfAttribute(attribute);
    const added: Edit[] = [];
    for (const index of indexes) {
      if (index?.kind !== 'new') return refuse('an index is not written as "new Index(…)"');
      const list = (index.arguments?.items ?? []).map(({ name, value }) => ({
        name: name?.text,
        value: file.textOf(value),
      }));
      const name = index.class as Name;
      added.push(
        edit.addAttribute(declaration, attributeCode(classNameAs(name.text, name.resolved), list)),
      );
    }
    return unsafe(
      'the indexes enter the schema, so it needs a migration',
      edit.changeArguments(attribute, { drop: lists }),
      added,
    );
  },
});
