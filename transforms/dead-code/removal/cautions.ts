/** Decides whether a removal is safe. */

import type { Analysis } from '#analysis';
import type { LocatedMember } from '#graph';
import { classesWithPrivateAccess, type Liveness, possibleUsesIn } from '#graph';
import { Unreadable } from '#project';
import { cautionAboutFallback } from '#symbols';
import { containsRange, type Range } from '#syntax';
import { tagsOf } from '#types';
import { locationOf } from './removal-group.ts';

/** Why removing this member is unsafe, or undefined if it is safe. */
export function cautionFor(
  analysis: Analysis,
  liveness: Liveness,
  toRemove: LocatedMember,
  group: LocatedMember[],
): string | undefined {
  const { declared, member, node } = toRemove;
  const discounted = liveness
    .usesAndWritesOf(declared.key)
    .filter(({ excludedBy }) => excludedBy)
    .map((link) => locationOf({ ...link, ...link.use }));
  if (discounted.length > 0)
    return `remove the discounted uses too, at ${[...new Set(discounted)].join(', ')}`;
  if (member.visibility !== 'private') return `code outside the project may use ${member}`;
  // With `Closure::bind()`, code in another file can use a private member.
  const mentionElsewhere = liveness
    .mentionsOf(declared.name)
    .find(({ path }) => path !== declared.path);
  if (mentionElsewhere)
    return `a closure at ${locationOf(mentionElsewhere)} could be bound to reach ${member}`;
  if (declared.name.startsWith('__')) return `${member} limits how its objects are made`;
  if (node.kind === 'parameter') return 'the object will no longer hold the value';
  if (member.summary.attributes.length > 0 || tagsOf(member.summary).some(isAnnotation))
    return `a library may find ${member} by its attribute or annotation`;
  if (node.kind === 'property' && !member.summary.isStatic)
    return `${member} is part of each object, and serialisation can see it`;
  return cautionForUnprovedTypes(analysis, toRemove, group);
}

/** A tag such as `@Route` or `@ORM\Column`, unlike `@param`. */
function isAnnotation({ name }: { name: string }): boolean {
  return /^[A-Z]|\\/.test(name);
}

/**
 * The rule trusts docblock types, which can be wrong. So this checks again, with only the types
 * that PHP enforces, all the code that can access the private member.
 */
function cautionForUnprovedTypes(
  { symbols, sources, typesOf }: Analysis,
  { member }: LocatedMember,
  group: LocatedMember[],
): string | undefined {
  for (const info of classesWithPrivateAccess(symbols, member)) {
    if (info.kind === 'trait' && info !== member.owner && info.summary.isFallback)
      return cautionAboutFallback(info);
    const file =
      info.knowsOwnMembers && info.place.path ? sources.open(info.place.path) : undefined;
    if (!file || file instanceof Unreadable) return `not all the code of ${info} is known`;
    const isRemovedToo = (use: Range) =>
      group.some(({ file: { path }, node }) => path === file.path && containsRange(node, use));
    const use = possibleUsesIn(typesOf(file), member).find((each) => !isRemovedToo(each));
    if (use)
      return `nothing that PHP enforces keeps ${locationOf({ path: file.path, line: file.lineOf(use.start) })} from reaching ${member}`;
  }
  return undefined;
}
