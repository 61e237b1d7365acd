/** Why a person should look at a removal. */

import type { Analysis } from '#analysis';
import { classesWithPrivateAccess, type Liveness, possibleUsesIn } from '#graph';
import { Unreadable } from '#project';
import { cautionAboutFallback } from '#symbols';
import type { Range } from '#syntax';
import { tagsOf } from '#types';
import { type Doomed, linksTo, placeOf } from './removal-group.ts';

export function cautionFor(
  analysis: Analysis,
  liveness: Liveness,
  doomed: Doomed,
  group: Doomed[],
): string | undefined {
  const { declared, member, node } = doomed;
  const discounted = linksTo(liveness, declared).find(({ excludedBy }) => excludedBy);
  if (discounted)
    return `the discounted use at ${placeOf({ ...discounted, ...discounted.use })} stays`;
  if (member.visibility !== 'private') return `code outside the project may use ${member}`;
  const bound = liveness.mentionsOf(declared.name).find(({ path }) => path !== declared.path);
  if (bound) return `a closure at ${placeOf(bound)} could be bound to reach ${member}`;
  if (declared.name.startsWith('__')) return `${member} limits how its objects are made`;
  if (node.kind === 'parameter') return 'the object will no longer hold the value';
  if (member.summary.attributes.length > 0 || tagsOf(member.summary).some(isAnnotation))
    return `a library may find ${member} by its attribute or annotation`;
  if (node.kind === 'property' && !member.summary.isStatic)
    return `${member} is part of each object, and serialisation can see it`;
  return doubtAbout(analysis, doomed, group);
}

function isAnnotation({ name }: { name: string }): boolean {
  return /^[A-Z]|\\/.test(name);
}

/** The analysis trusted docblocks, which can lie. */
function doubtAbout(
  { symbols, sources, typesOf }: Analysis,
  { member }: Doomed,
  group: Doomed[],
): string | undefined {
  for (const info of classesWithPrivateAccess(symbols, member)) {
    if (info.kind === 'trait' && info !== member.owner && info.summary.isFallback)
      return cautionAboutFallback(info);
    const file =
      info.knowsOwnMembers && info.place.path ? sources.open(info.place.path) : undefined;
    if (!file || file instanceof Unreadable) return `not all the code of ${info} is known`;
    const goes = (use: Range) =>
      group.some(
        ({ file: { path }, node }) =>
          path === file.path && node.start <= use.start && use.end <= node.end,
      );
    const use = possibleUsesIn(typesOf(file), member).find((each) => !goes(each));
    if (use)
      return `nothing that PHP enforces keeps ${placeOf({ path: file.path, line: file.lineOf(use.start) })} from reaching ${member}`;
  }
  return undefined;
}
