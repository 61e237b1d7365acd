import type { ClassInfo } from '../../symbols/class-info.ts';
import { foldCase } from '../../syntax/bytes.ts';
import type { DocGeneric, DocType } from '../../syntax/phpdoc/type-nodes.ts';
import { templatesOf } from '../../types/declared/class-docs.ts';
import { type DocContext, typeOfDoc, typeOfDocName } from '../../types/declared/doc-types.ts';
import { describeType } from '../../types/model/describe.ts';
import { ARRAY_KEY, type TemplateType } from '../../types/model/type.ts';
import { defineRule } from '../rule.ts';
import { excludes } from './contradictions.ts';
import { contextOf, eachDocType, labelOf } from './sites.ts';

type Limits = readonly [fewest: number, most: number];

/** Tools agree on these. On the rest of PHP's classes their stubs differ. */
const BUILTIN_LIMITS: ReadonlyMap<string, Limits> = new Map([
  ...limits('array non-empty-array iterable traversable iterator iteratoraggregate', 1, 2),
  ...limits('list non-empty-list class-string key-of value-of', 1, 1),
  ...limits('int', 2, 2),
  ...limits('arrayaccess', 1, 2),
  ...limits('generator', 1, 4),
]);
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
        report(type, `${labelOf(tag)} names ${info}, which is not above ${self}.`);
        return;
      }
      const problem = info ? problemOfClass(type, info, context) : problemOfKeyword(type, context);
      if (problem) report(type, problem);
    });
  },
});

function limits(names: string, fewest: number, most: number): [string, Limits][] {
  return names.split(' ').map((name) => [name, [fewest, most]]);
}

/** In a trait, `self` and `static` are whichever class takes it. */
function classOf({ base }: DocGeneric, context: DocContext): ClassInfo | undefined {
  const type = typeOfDocName(base.text, context);
  const info = type.kind === 'object' ? context.system.symbols.findClass(type.name) : undefined;
  return info?.kind === 'trait' && /^(?:self|static)$/i.test(base.text) ? undefined : info;
}

function mayBeAbove(above: ClassInfo, below: ClassInfo): boolean {
  return below.kind === 'trait' || below.lineage.has(foldCase(above.name));
}

function problemOfKeyword(type: DocGeneric, context: DocContext): string | undefined {
  const word = foldCase(type.base.text);
  const allowed = type.base.text === word ? BUILTIN_LIMITS.get(word) : undefined;
  const [key, value] = type.arguments;
  if (word.endsWith('array') && allowed && key && value) {
    const keyType = typeOfDoc(key, context);
    if (excludes(context.system, ARRAY_KEY, keyType))
      return `An array cannot have ${describeType(keyType)} as its key.`;
  }
  return allowed && problemOfCount(word, type.arguments, allowed);
}

function problemOfClass(
  type: DocGeneric,
  info: ClassInfo,
  context: DocContext,
): string | undefined {
  if (info.place.origin === 'builtin') {
    const allowed = BUILTIN_LIMITS.get(foldCase(info.name));
    return allowed && problemOfCount(info.name, type.arguments, allowed);
  }
  const templates = templatesOf(context.system, info);
  const isCollection = info.isSubtypeOf('Traversable') !== 'no';
  if (templates.length === 0) {
    // An analyser's extension can make a package's class generic.
    const isCertain = info.place.origin === 'project' && !isCollection && !hasTemplateTag(info);
    return isCertain && !/^static$/i.test(type.base.text) ? `${info} is not generic.` : undefined;
  }
  if (isCollection && type.arguments.length === 1 && templates.length === 2) return undefined;
  const required = templates.filter((template) => !template.default).length;
  return (
    problemOfCount(`${info}`, type.arguments, [required, templates.length]) ??
    problemOfBounds(type.arguments, templates, info, context)
  );
}

/** One that does not parse, or another tool's. */
function hasTemplateTag({ summary }: ClassInfo): boolean {
  return summary.isPartial || /@[\w-]*template/.test(summary.doc ?? '');
}

function problemOfCount(name: string, given: DocType[], [fewest, most]: Limits) {
  if (given.length >= fewest && given.length <= most) return undefined;
  const wanted = fewest === most ? `${most}` : `${fewest} to ${most}`;
  return `${name} takes ${wanted} template argument${most === 1 ? '' : 's'}, not ${given.length}.`;
}

function problemOfBounds(
  given: DocType[],
  templates: readonly TemplateType[],
  info: ClassInfo,
  context: DocContext,
): string | undefined {
  for (const [index, { name, bound }] of templates.entries()) {
    const written = given[index];
    if (!written || bound.kind === 'mixed') continue;
    const type = typeOfDoc(written, context);
    if (!excludes(context.system, bound, type)) continue;
    return `${name} of ${info} must be ${describeType(bound)}, which ${describeType(type)} is not.`;
  }
  return undefined;
}
