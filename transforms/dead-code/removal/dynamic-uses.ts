/** Looks for signs that a member is used by a computed name, as in `$object->$method()`. */

import { type Analysis, isTestCode } from '#analysis';
import type { Liveness, LocatedMember } from '#graph';
import { locationOf } from './removal-group.ts';

const ACCESSOR = /^(?:get|set|is|has)_?(.+)$/i;

/** The reason to refuse the removal, if there is such a sign. */
export function possibleDynamicUseOf(
  analysis: Analysis,
  liveness: Liveness,
  { declared, member, node, file }: LocatedMember,
): string | undefined {
  const { kind, name } = declared;
  if (name.startsWith('__')) return undefined;
  const stringThatSpells = (word: string) =>
    liveness
      .mentionsOf(word)
      .find((each) => each.place === 'string' && (kind === 'method' || each.word === word));
  const nameInString = stringThatSpells(name);
  if (nameInString) return `a string at ${locationOf(nameInString)} spells its name`;

  const dynamicUse = member.visibility === 'private' ? undefined : liveness.dynamicUses.get(kind);
  if (!dynamicUse) return undefined;
  // Somewhere, both the receiver and the name are unknown. That could reach any member, so refuse
  // only where it is likely to: for test doubles, which are written for such code, and for a
  // `getName()` if some string says `'name'`.
  const field = kind === 'method' ? ACCESSOR.exec(name)?.[1] : undefined;
  const isLikely =
    isTestCode(analysis, file, node) || (field !== undefined && stringThatSpells(field));
  return isLikely
    ? `the use at ${locationOf(dynamicUse)}, whose type and name are unknown, could reach it`
    : undefined;
}
