import type { DocType, DocWrapper } from '../../syntax/phpdoc/type-nodes.ts';
import { type DocContext, typeOfDoc } from '../../types/declared/doc-types.ts';
import { membersOf, type Type } from '../../types/model/type.ts';
import { defineRule } from '../rule.ts';
import { contextOf, eachDocType, spellingOf } from './sites.ts';

export const bracketArray = defineRule<DocWrapper>({
  id: 'phpdoc/bracket-array',
  summary: 'A docblock writes an array as `T[]`.',
  explanation: `\`array<T>\` means the same, and has room for a key. In \`Collection|User[]\` the brackets
    give the elements of the collection, so beside what may be iterable they stay.`,
  onByDefault: false,
  check(analysis) {
    const { file, report } = analysis;
    return eachDocType(file, (type, site, [parent]) => {
      if (type.kind !== 'arrayOf' || parent?.kind === 'arrayOf') return;
      if (parent && givesElements(parent, contextOf(analysis, site))) return;
      report(type, `${spellingOf(file, type)} can be written with array<...>.`, type);
    });
  },
});

function givesElements(parent: DocType, context: DocContext): boolean {
  if (parent.kind !== 'union') return parent.kind === 'intersection';
  const others = parent.types.filter(({ kind }) => kind !== 'arrayOf');
  return others
    .flatMap((other) => membersOf(typeOfDoc(other, context)))
    .some((type) => mayBeIterable(type, context));
}

function mayBeIterable(type: Type, { system }: DocContext): boolean {
  if (type.kind === 'object')
    return system.symbols.findClass(type.name)?.isSubtypeOf('Traversable') !== 'no';
  return ['array', 'iterable', 'intersection', 'template', 'unknown'].includes(type.kind);
}
