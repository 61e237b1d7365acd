/** How a generic type's arguments can fail its templates. Each problem is a whole message. */
import type { ClassInfo } from '#symbols';
import { type DocGeneric, type DocType, foldCase } from '#syntax';
import {
  type DocContext,
  describeType,
  type TemplateType,
  templatesOf,
  typeOfDoc,
  typeOfKeyword,
} from '#types';
import { excludes } from './contradictions.ts';

type Limits = readonly [fewest: number, most: number];

/** Tools agree on these. On the rest of PHP's classes their stubs differ. */
const BUILTIN_LIMITS: ReadonlyMap<string, Limits> = new Map([
  ...limits('array non-empty-array iterable traversable iterator iteratoraggregate', 1, 2),
  ...limits('list non-empty-list class-string key-of value-of', 1, 1),
  ...limits('int', 2, 2),
  ...limits('arrayaccess', 1, 2),
  ...limits('generator', 1, 4),
]);
function limits(names: string, fewest: number, most: number): [string, Limits][] {
  return names.split(' ').map((name) => [name, [fewest, most]]);
}

export function problemOfKeyword(type: DocGeneric, context: DocContext): string | undefined {
  const word = foldCase(type.base.text);
  const allowed = type.base.text === word ? BUILTIN_LIMITS.get(word) : undefined;
  const [key, value] = type.arguments;
  if (word.endsWith('array') && allowed && key && value) {
    const keyType = typeOfDoc(key, context);
    if (excludes(context.system, typeOfKeyword('array-key'), keyType))
      return `An array cannot have ${describeType(keyType)} as its key.`;
  }
  return allowed && problemOfCount(word, type.arguments, allowed);
}

export function problemOfClass(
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
