import { defineRule } from '#analysis';
import type { DocType, DocTypeOf } from '#syntax';
import { type DocContext, docContextAt, membersOf, type Type, typeOfDoc } from '#types';
import { tagTargetsOf } from './docblocks/tag-targets.ts';
import { eachDocType, singleLineTextOf } from './docblocks/visit.ts';
import { mayBeTraversable, mayHoldTraversable } from './types/collection-brackets.ts';

export const bracketArray = defineRule<DocTypeOf<'nullable' | 'arrayOf'>>({
  id: 'phpdoc/bracket-array',
  summary: 'A docblock writes an array as `T[]`.',
  explanation: `\`array<T>\` means the same, and can also give the type of the keys. The brackets
    stay where they may describe the items of a collection, and not an array: in a union such as
    \`Collection|User[]\`, where the native type is iterable, and in the \`@return\` of a generator
    or of \`getIterator()\`.`,
  onByDefault: false,
  check(analysis) {
    const { file, report } = analysis;
    return eachDocType(file, (type, docblock, parents, tag) => {
      const [parent] = parents;
      if (type.kind !== 'arrayOf' || parent?.kind === 'arrayOf') return;
      const context = docContextAt(analysis.types, docblock);
      if (parent && mayDescribeCollection(parent, context)) return;
      const isOutermost = parents.every(({ kind }) => kind === 'union' || kind === 'nullable');
      const target = isOutermost && tagTargetsOf(docblock).find(({ tags }) => tags.includes(tag));
      if (target && mayHoldTraversable(target, context)) return;
      report(type, `${singleLineTextOf(file, type)} can be written with array<...>.`, type);
    });
  },
});

/** Whether the brackets stand beside an iterable type, as in `Collection|User[]`. */
function mayDescribeCollection(parent: DocType, context: DocContext): boolean {
  if (parent.kind !== 'union') return parent.kind === 'intersection';
  const others = parent.types.filter(({ kind }) => kind !== 'arrayOf');
  return others
    .flatMap((other) => membersOf(typeOfDoc(other, context)))
    .some((type) => mayBeIterable(type, context));
}

function mayBeIterable(type: Type, context: DocContext): boolean {
  return mayBeTraversable(type, context) || ['array', 'template', 'unknown'].includes(type.kind);
}
