/** The members that one fix removes: a dead member, with those that use it in a cycle. */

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

export interface Doomed {
  declared: ProjectMember;
  member: Member;
  node: MemberNode;
  file: PhpFile;
}

export function linksTo(liveness: Liveness, { key }: ProjectMember): UseLink[] {
  return [...liveness.usesOf(key), ...liveness.usesOf(writeKeyOf(key))];
}

export function placeOf({ path, line }: { path: string; line: number }): string {
  return toBytes(line > 0 ? `${path}:${line}` : path);
}

/** The writes of a property are left to the caller. */
export function groupOf({ member, liveness, isFirst }: UnusedMember): ProjectMember[] | Refusal {
  const group = new Set([member]);
  for (const each of group) {
    for (const link of each === member ? liveness.usesOf(member.key) : linksTo(liveness, each)) {
      const user = liveness.memberAt(link.from);
      if (link.excludedBy || (user && group.has(user))) continue;
      const isDead = user?.kind !== 'property' && user && !liveness.isAlive(user.key);
      if (!isFirst || !isDead || link.isIncidental)
        return refuse(
          `${user ? memberLabelOf(user) : placeOf({ ...link, ...link.use })} still uses it`,
        );
      group.add(user);
    }
  }
  return [...group];
}

export function openGroup({ sources, symbols }: Analysis, group: ProjectMember[]): Doomed[] {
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
