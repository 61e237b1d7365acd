/**
 * The members that one fix removes. Dead methods that call one another must go together, or the one
 * that stays would call a missing method.
 */

import { type Refusal, refuse } from '#editing';
import { memberLabelOf, type ProjectMember } from '#graph';
import { toBytes } from '#syntax';
import type { UnusedMember } from '../../../rules/dead-code/unused-member.ts';

/** For messages: `src/Cart.php:12`. */
export function locationOf({ path, line }: { path: string; line: number }): string {
  return toBytes(line > 0 ? `${path}:${line}` : path);
}

/**
 * The member and the dead members that use it in a cycle. Refuses if other code still uses one of
 * them. Writes to a property are left to `assignmentsToRemove`.
 */
export function removalGroupOf({
  member,
  liveness,
  isStartOfChain,
}: UnusedMember): ProjectMember[] | Refusal {
  const group = new Set([member]);
  for (const each of group) {
    for (const link of each === member
      ? liveness.usesOf(member.key)
      : liveness.usesAndWritesOf(each.key)) {
      const user = liveness.memberAt(link.from);
      if (link.excludedBy || (user && group.has(user))) continue;
      const isDead = user?.kind !== 'property' && user && !liveness.isAlive(user.key);
      if (!isStartOfChain || !isDead || link.isIncidental)
        return refuse(
          `${user ? memberLabelOf(user) : locationOf({ ...link, ...link.use })} still uses it`,
        );
      group.add(user);
    }
  }
  return [...group];
}
