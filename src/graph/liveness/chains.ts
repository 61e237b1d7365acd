/**
 * Lists the dead members, and groups them into chains: a member that nothing calls, followed by the
 * members that only it keeps in use.
 */
import { writeKeyOf } from '../usage/members.ts';
import type { Liveness, ProjectMember } from './liveness.ts';

type DeadReason = 'unused' | 'unread' | 'unwritten';

export interface DeadMember {
  member: ProjectMember;
  reason: DeadReason;
  /** The member's dead keys. A property has two: one for being read and one for being written. */
  keys: string[];
}

export interface Chain {
  first: DeadMember;
  /** The members that `first` uses, directly or not, and that only dead code uses. */
  rest: DeadMember[];
}

/**
 * `wants` says whether to report properties that are never read, and ones that are never written.
 */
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
  // A chain's start can be reached only from a later start. Going through the starts in reverse
  // therefore drops every one that dead code outside its own cycle still uses.
  const starts = cover(dead).map(({ first }) => first);
  const firsts = cover(starts.reverse()).map(({ first }) => first);
  return cover(firsts.reverse());
}

/** Moves each member from `unassigned` into the first chain that reaches it. */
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
