import { defineRule } from '#analysis';
import { type DocName, importKey, resolveName } from '#syntax';
import { docContextAt, typeOfDocName } from '#types';
import { eachDocType } from './docblocks/visit.ts';

const SHORT_NAMES = new Map([
  ['integer', 'int'],
  ['boolean', 'bool'],
  ['double', 'float'],
]);

export const longTypeName = defineRule<{ name: DocName; short: string }>({
  id: 'phpdoc/long-type-name',
  summary: 'A docblock spells a type `integer`, `boolean` or `double`.',
  explanation: `PHP's names for these types are \`int\`, \`bool\` and \`float\`. In a native type,
    the long words would be read as class names. Nothing is reported where a class, an import or a
    template really has that name.`,
  onByDefault: false,
  check(analysis) {
    const { file, symbols, report } = analysis;
    return eachDocType(file, (name, docblock, [parent]) => {
      if (name.kind !== 'name' || parent?.kind === 'constant') return;
      const short = SHORT_NAMES.get(name.text.toLowerCase());
      if (!short) return;
      const context = docContextAt(analysis.types, docblock);
      const isClass =
        importKey('class', name.text) in context.scope.imports ||
        symbols.isClassDeclared(resolveName(name.text, 'class', context.scope));
      if (isClass || typeOfDocName(name.text, context).kind !== short) return;
      report(name, `PHP's name for ${name.text} is ${short}.`, { name, short });
    });
  },
});
