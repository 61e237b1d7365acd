/** The dead members, each under the first of its chain. */
import { writeKeyOf } from '../usage/members.ts';
import type { Liveness, ProjectMember } from './liveness.ts';

type DeadReason = 'unused' | 'unread' | 'unwritten';

export interface DeadMember {
  member: ProjectMember;
  reason: DeadReason;
  /** Its keys that are dead. */
  keys: string[];
}

export interface Chain {
  first: DeadMember;
  /** What only the dead code of this chain, or of others, uses. */
  rest: DeadMember[];
}

/** `wants` says whether the reading, or the writing, of properties is judged. */
export function deadMembersOf(
  liveness: Liveness,
  wants: { read: boolean; write: boolean },
): DeadMember[] {
  return [...liveness.members.values()].flatMap((member): DeadMember[] => {
    const { key, kind, optionalAccess } = member;
    const isDead = !liveness.isAlive(key);
    if (kind !== 'property') return isDead ? [{ member, reason: 'unused', keys: [key] }] : [];
    const written = writeKeyOf(key);
    const isUnread = isDead && wants.read && optionalAccess !== 'read';
    const isUnwritten = !liveness.isAlive(written) && wants.write && optionalAccess !== 'write';
    if (isUnread && isUnwritten) return [{ member, reason: 'unused', keys: [key, written] }];
    if (isUnread) return [{ member, reason: 'unread', keys: [key] }];
    return isUnwritten ? [{ member, reason: 'unwritten', keys: [written] }] : [];
  });
}

export function chainsOf(liveness: Liveness, dead: readonly DeadMember[]): Chain[] {
  const byKey = new Map(dead.flatMap((each) => each.keys.map((key) => [key, each] as const)));
  const cover = (starts: readonly DeadMember[]) => chainsFrom(liveness, starts, new Map(byKey));
  // A start can only be reached from a later one. So, taken backwards, those that are left have no
  // dead user outside their own cycle.
  const starts = cover(dead).map(({ first }) => first);
  const firsts = cover(starts.reverse()).map(({ first }) => first);
  return cover(firsts.reverse());
}

/** Each member goes from `left` to the first chain that reaches it. */
function chainsFrom(
  liveness: Liveness,
  starts: readonly DeadMember[],
  unassigned: Map<string, DeadMember>,
): Chain[] {
  const traversal = liveness.traversalTo((key) => unassigned.has(key));
  return starts.flatMap((first): Chain[] => {
    if (!first.keys.some((key) => unassigned.has(key))) return [];
    const chain: DeadMember[] = [];
    const take = (member: DeadMember) => {
      chain.push(member);
      for (const key of member.keys) unassigned.delete(key);
    };
    take(first);
    for (const { keys } of chain) {
      for (const key of keys)
        traversal.follow(key, ({ to }) => take(unassigned.get(to) as DeadMember));
    }
    return [{ first, rest: chain.slice(1) }];
  });
}
