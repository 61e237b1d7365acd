/** Signs that a member is reached by a name that only exists at run time. */

import { type Analysis, isTestCode } from '#analysis';
import type { Liveness } from '#graph';
import { type Doomed, placeOf } from './removal-group.ts';

const ACCESSOR = /^(?:get|set|is|has)_?(.+)$/i;

/** A clause that says why the member must stay, if it must. */
export function hiddenUseOf(
  analysis: Analysis,
  liveness: Liveness,
  { declared, member, node, file }: Doomed,
): string | undefined {
  const { kind, name } = declared;
  if (name.startsWith('__')) return undefined;
  const stringOf = (word: string) =>
    liveness
      .mentionsOf(word)
      .find((each) => each.place === 'string' && (kind === 'method' || each.word === word));
  const spelt = stringOf(name);
  if (spelt) return `a string at ${placeOf(spelt)} spells its name`;

  const blind = member.visibility === 'private' ? undefined : liveness.dynamicUses.get(kind);
  if (!blind) return undefined;
  // A test double is there to be handed to such code, and an accessor is found by its field.
  const field = kind === 'method' ? ACCESSOR.exec(name)?.[1] : undefined;
  const isLikely = isTestCode(analysis, file, node) || (field !== undefined && stringOf(field));
  return isLikely
    ? `the use at ${placeOf(blind)}, whose type and name are unknown, could reach it`
    : undefined;
}
