/**
 * Checks the arguments of a generic type, such as `array<int, User>` or `Collection<User>`. Each
 * problem is returned as the finding's whole message.
 */
import type { ClassInfo } from '#symbols';
import { type DocType, type DocTypeOf, foldCase } from '#syntax';
import {
  type DocContext,
  describeType,
  type TemplateType,
  templatesOf,
  typeOfDoc,
  typeOfKeyword,
} from '#types';
import { excludes } from './contradictions.ts';

type ArgumentCount = readonly [fewest: number, most: number];

/**
 * How many arguments PHP's own generic types take. PHPStan and Psalm agree on these. Other built-in
 * classes are left out, because the two tools' stubs differ.
 */
const BUILTIN_ARGUMENT_COUNTS: ReadonlyMap<string, ArgumentCount> = new Map([
  ...withCount('array non-empty-array iterable traversable iterator iteratoraggregate', 1, 2),
  ...withCount('list non-empty-list class-string key-of value-of', 1, 1),
  ...withCount('int', 2, 2),
  ...withCount('arrayaccess', 1, 2),
  ...withCount('generator', 1, 4),
]);
function withCount(names: string, fewest: number, most: number): [string, ArgumentCount][] {
  return names.split(' ').map((name) => [name, [fewest, most]]);
}

export function problemWithGenericKeyword(
  type: DocTypeOf<'generic'>,
  context: DocContext,
): string | undefined {
  const keyword = foldCase(type.base.text);
  const allowed = type.base.text === keyword ? BUILTIN_ARGUMENT_COUNTS.get(keyword) : undefined;
  const [key, value] = type.arguments;
  if (keyword.endsWith('array') && allowed && key && value) {
    const keyType = typeOfDoc(key, context);
    if (excludes(context.system, typeOfKeyword('array-key'), keyType))
      return `An array cannot have ${describeType(keyType)} as its key.`;
  }
  return allowed && problemWithCount(keyword, type.arguments, allowed);
}

export function problemWithGenericClass(
  type: DocTypeOf<'generic'>,
  info: ClassInfo,
  context: DocContext,
): string | undefined {
  if (info.place.origin === 'builtin') {
    const allowed = BUILTIN_ARGUMENT_COUNTS.get(foldCase(info.name));
    return allowed && problemWithCount(info.name, type.arguments, allowed);
  }
  const templates = templatesOf(context.system, info);
  const isCollection = info.isSubtypeOf('Traversable') !== 'no';
  if (templates.length === 0) {
    // A class in `vendor/` can be made generic by the stubs of a PHPStan or Psalm extension.
    const isCertain = info.place.origin === 'project' && !isCollection && !hasTemplateTag(info);
    return isCertain && !/^static$/i.test(type.base.text) ? `${info} is not generic.` : undefined;
  }
  // `Collection<User>` is accepted as short for `Collection<array-key, User>`.
  if (isCollection && type.arguments.length === 1 && templates.length === 2) return undefined;
  const required = templates.filter((template) => !template.default).length;
  return (
    problemWithCount(`${info}`, type.arguments, [required, templates.length]) ??
    problemWithBounds(type.arguments, templates, info, context)
  );
}

/**
 * Whether the class may have a template that phplx does not read: a `@template` that does not
 * parse, or another tool's tag such as `@phan-template`.
 */
function hasTemplateTag({ summary }: ClassInfo): boolean {
  return summary.isPartial || /@[\w-]*template/.test(summary.doc ?? '');
}

function problemWithCount(name: string, given: DocType[], [fewest, most]: ArgumentCount) {
  if (given.length >= fewest && given.length <= most) return undefined;
  const wanted = fewest === most ? `${most}` : `${fewest} to ${most}`;
  return `${name} takes ${wanted} template argument${most === 1 ? '' : 's'}, not ${given.length}.`;
}

/** An argument must lie within its template's bound: `@template T of Model` takes no `int`. */
function problemWithBounds(
  given: DocType[],
  templates: readonly TemplateType[],
  info: ClassInfo,
  context: DocContext,
): string | undefined {
  for (const [index, { name, bound }] of templates.entries()) {
    const docType = given[index];
    if (!docType || bound.kind === 'mixed') continue;
    const type = typeOfDoc(docType, context);
    if (!excludes(context.system, bound, type)) continue;
    return `${name} of ${info} must be ${describeType(bound)}, which ${describeType(type)} is not.`;
  }
  return undefined;
}
