/**
 * The members that one fix removes. Dead methods that call one another must go together, or the one
 * that stays would call a missing method.
 */

import type { Analysis } from '#analysis';
import { type Refusal, refuse } from '#editing';
import {
  keyOfNode,
  type Liveness,
  type MemberNode,
  memberLabelOf,
  memberNodesOf,
  memberTableOf,
  type ProjectMember,
  type UseLink,
  writeKeyOf,
} from '#graph';
import { Unreadable } from '#project';
import type { Member } from '#symbols';
import { type PhpFile, toBytes } from '#syntax';
import type { UnusedMember } from '../../../rules/dead-code/unused-member.ts';

export interface MemberToRemove {
  /** The member as the index of uses knows it. */
  declared: ProjectMember;
  member: Member;
  node: MemberNode;
  file: PhpFile;
}

export function readsAndWritesOf(liveness: Liveness, { key }: ProjectMember): UseLink[] {
  return [...liveness.usesOf(key), ...liveness.usesOf(writeKeyOf(key))];
}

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
      : readsAndWritesOf(liveness, each)) {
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

/** Parses the members' files, and finds the node and the symbol of each. */
export function locateMembers(
  { sources, symbols }: Analysis,
  group: ProjectMember[],
): MemberToRemove[] {
  const files = new Map(group.map(({ path }) => [path, sources.open(path)]));
  return group.flatMap((declared) => {
    const file = files.get(declared.path);
    if (!file || file instanceof Unreadable) throw new Error(`${declared.path} cannot be read`);
    return file.declarations.flatMap((owner) => {
      if (owner.kind !== 'class') return [];
      const node = memberNodesOf(owner).find(
        (each) => keyOfNode(each, owner.fullName) === declared.key,
      );
      const member =
        node && memberTableOf(symbols.classOf(owner, file), declared.kind).own(declared.name);
      return member ? { declared, member, node, file } : [];
    });
  });
}
