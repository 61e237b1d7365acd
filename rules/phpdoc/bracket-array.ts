import { defineRule } from '#analysis';
import type { DocType, DocWrapper } from '#syntax';
import { type DocContext, membersOf, type Type, typeOfDoc } from '#types';
import { contextOf, eachDocType, spellingOf } from './docblocks/sites.ts';
import { slotsOf } from './docblocks/slots.ts';
import { holdsTraversable, mayBeTraversable } from './types/collection-brackets.ts';

export const bracketArray = defineRule<DocWrapper>({
  id: 'phpdoc/bracket-array',
  summary: 'A docblock writes an array as `T[]`.',
  explanation: `\`array<T>\` means the same, and has room for a key. In \`Collection|User[]\` the brackets
    give the elements of the collection, so beside what may be iterable they stay. So they do where the
    native type is iterable, and in the result of a generator or of \`getIterator()\`.`,
  onByDefault: false,
  check(analysis) {
    const { file, report } = analysis;
    return eachDocType(file, (type, site, parents, tag) => {
      const [parent] = parents;
      if (type.kind !== 'arrayOf' || parent?.kind === 'arrayOf') return;
      const context = contextOf(analysis, site);
      if (parent && givesElements(parent, context)) return;
      const isOutermost = parents.every(({ kind }) => kind === 'union' || kind === 'nullable');
      const slot = isOutermost && slotsOf(site).find(({ tags }) => tags.includes(tag));
      if (slot && holdsTraversable(slot, context)) return;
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

function mayBeIterable(type: Type, context: DocContext): boolean {
  return mayBeTraversable(type, context) || ['array', 'template', 'unknown'].includes(type.kind);
}
