import { defineRule } from '#analysis';
import type { ClassInfo } from '#symbols';
import { type DocTypeOf, foldCase } from '#syntax';
import { type DocContext, docContextAt, typeOfDocName, writtenTagName } from '#types';
import { eachDocType } from './docblocks/visit.ts';
import { problemWithGenericClass, problemWithGenericKeyword } from './types/generic-problems.ts';

const ANCESTOR_TAG = /^(?:template-)?(?:extends|implements|use)$/;

export const templateArguments = defineRule({
  id: 'phpdoc/template-arguments',
  summary: 'A generic type has the wrong template arguments.',
  explanation: `It reports too many or too few arguments, an argument outside its template's
    bound, arguments for a class that is not generic, and an \`@extends\` or \`@implements\` that
    names a class which is not an ancestor. A collection with templates for its key and its value
    may be given the value alone, as in \`Collection<User>\`.`,
  knownAs: [
    'generics.lessTypes',
    'generics.moreTypes',
    'generics.notGeneric',
    'generics.notSubtype',
    'generics.wrongParent',
    'MissingTemplateParam',
    'TooManyTemplateParams',
    'InvalidTemplateParam',
  ],
  check(analysis) {
    const { file, report } = analysis;
    return eachDocType(file, (type, docblock, parents, tag) => {
      if (type.kind !== 'generic') return;
      const context = docContextAt(analysis.types, docblock);
      const info = classOf(type, context);
      const namesAncestor = parents.length === 0 && ANCESTOR_TAG.test(tag.name);
      const { self } = context;
      if (info && namesAncestor && self?.isComplete && !mayBeAncestorOf(info, self)) {
        report(type, `${writtenTagName(tag)} names ${info}, which is not above ${self}.`);
        return;
      }
      const problem = info
        ? problemWithGenericClass(type, info, context)
        : problemWithGenericKeyword(type, context);
      if (problem) report(type, problem);
    });
  },
});

/**
 * The class before the `<`. In a trait, `self` and `static` mean the unknown class that uses it.
 */
function classOf({ base }: DocTypeOf<'generic'>, context: DocContext): ClassInfo | undefined {
  const type = typeOfDocName(base.text, context);
  const info = type.kind === 'object' ? context.system.symbols.findClass(type.name) : undefined;
  return info?.kind === 'trait' && /^(?:self|static)$/i.test(base.text) ? undefined : info;
}

function mayBeAncestorOf(ancestor: ClassInfo, descendant: ClassInfo): boolean {
  return descendant.kind === 'trait' || descendant.lineage.has(foldCase(ancestor.name));
}
