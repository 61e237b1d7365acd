/** The dead members, each under the first of its chain. */
import { writeKeyOf } from '../usage/members.ts';
import { counts, type Liveness, type ProjectMember } from './liveness.ts';

type Fault = 'unused' | 'unread' | 'unwritten';

export interface DeadMember {
  member: ProjectMember;
  fault: Fault;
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
    const { key, kind, needsNo } = member;
    const isDead = !liveness.isAlive(key);
    if (kind !== 'property') return isDead ? [{ member, fault: 'unused', keys: [key] }] : [];
    const written = writeKeyOf(key);
    const isUnread = isDead && wants.read && needsNo !== 'read';
    const isUnwritten = !liveness.isAlive(written) && wants.write && needsNo !== 'write';
    if (isUnread && isUnwritten) return [{ member, fault: 'unused', keys: [key, written] }];
    if (isUnread) return [{ member, fault: 'unread', keys: [key] }];
    return isUnwritten ? [{ member, fault: 'unwritten', keys: [written] }] : [];
  });
}

export function chainsOf(liveness: Liveness, dead: readonly DeadMember[]): Chain[] {
  const byKey = new Map(dead.flatMap((each) => each.keys.map((key) => [key, each] as const)));
  const cover = (starts: readonly DeadMember[]) => {
    const covered = new Set<DeadMember>();
    return starts.flatMap((first): Chain[] => {
      if (covered.has(first)) return [];
      const chain = [first];
      covered.add(first);
      for (const { keys } of chain) {
        for (const link of keys.flatMap((key) => liveness.usesBy(key)).filter(counts)) {
          const next = byKey.get(link.to);
          if (!next || covered.has(next)) continue;
          covered.add(next);
          chain.push(next);
        }
      }
      return [{ first, rest: chain.slice(1) }];
    });
  };
  // A start can only be reached from a later one. So, taken backwards, those that are left have no
  // dead user outside their own cycle.
  const starts = cover(dead).map(({ first }) => first);
  const firsts = cover(starts.reverse()).map(({ first }) => first);
  return cover(firsts.reverse());
}
