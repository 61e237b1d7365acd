/** From the members that `Liveness` knows, which are plain data, back to their code. */
import { Unreadable } from '#project';
import type { Member } from '#symbols';
import type { Method, Parameter, PhpFile } from '#syntax';
import { memberTableOf } from '../usage/members.ts';
import type { ProjectUsageContext } from '../usage/provider.ts';
import type { MemberNode } from '../users.ts';
import { keyOfNode, memberNodesOf, promotedParametersOf } from './declared-members.ts';
import type { Liveness, ProjectMember } from './liveness.ts';

export interface LocatedMember {
  declared: ProjectMember;
  member: Member;
  node: MemberNode;
  file: PhpFile;
}

/** Opens each file once, so that the members of one file share a tree. */
export function locateMembers(
  { sources, symbols }: ProjectUsageContext,
  members: readonly ProjectMember[],
): LocatedMember[] {
  const files = new Map(members.map(({ path }) => [path, sources.open(path)]));
  return members.flatMap((declared) => {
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

/**
 * The first property that a constructor promotes, as in `__construct(private Clock $clock)`, and
 * that other code reads or writes. Removing the constructor would remove that property too.
 */
export function promotedPropertyInUse(
  liveness: Liveness,
  method: Method,
  className: string,
): Parameter | undefined {
  const methodKey = keyOfNode(method, className);
  return promotedParametersOf(method).find((parameter) =>
    liveness
      .usesAndWritesOf(keyOfNode(parameter, className))
      .some(({ from }) => from !== methodKey),
  );
}
