import { defineRule } from '#analysis';
import type { ClassInfo } from '#symbols';
import { type DocGeneric, foldCase } from '#syntax';
import { type DocContext, typeOfDocName, writtenTagName } from '#types';
import { contextOf, eachDocType } from './docblocks/sites.ts';
import { problemOfClass, problemOfKeyword } from './types/generic-problems.ts';

const ANCESTOR_TAG = /^(?:template-)?(?:extends|implements|use)$/;

export const templateArguments = defineRule({
  id: 'phpdoc/template-arguments',
  summary: 'A generic type has the wrong template arguments.',
  explanation: `It has too many or too few, or one lies outside its template's bound, or the class is
    not generic, or \`@extends\` or \`@implements\` names a class that is not above this one. A collection
    may be given its value alone, as in \`Collection<User>\`.`,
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
    return eachDocType(file, (type, site, parents, tag) => {
      if (type.kind !== 'generic') return;
      const context = contextOf(analysis, site);
      const info = classOf(type, context);
      const namesAncestor = parents.length === 0 && ANCESTOR_TAG.test(tag.name);
      const { self } = context;
      if (info && namesAncestor && self?.isComplete && !mayBeAbove(info, self)) {
        report(type, `${writtenTagName(tag)} names ${info}, which is not above ${self}.`);
        return;
      }
      const problem = info ? problemOfClass(type, info, context) : problemOfKeyword(type, context);
      if (problem) report(type, problem);
    });
  },
});

/** In a trait, `self` and `static` are whichever class takes it. */
function classOf({ base }: DocGeneric, context: DocContext): ClassInfo | undefined {
  const type = typeOfDocName(base.text, context);
  const info = type.kind === 'object' ? context.system.symbols.findClass(type.name) : undefined;
  return info?.kind === 'trait' && /^(?:self|static)$/i.test(base.text) ? undefined : info;
}

function mayBeAbove(above: ClassInfo, below: ClassInfo): boolean {
  return below.kind === 'trait' || below.lineage.has(foldCase(above.name));
}
