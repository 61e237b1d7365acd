/**
 * Finds any code that could reach a private member. It trusts native types only, since docblocks
 * can be wrong.
 */
import type { ClassInfo, Member, Symbols } from '#symbols';
import { foldCase, type Node } from '#syntax';
import type { FileTypes } from '#types';
import { targetsIn } from '../collect-uses.ts';
import type { Target } from '../targets.ts';
import { kindOf, nameKeyOf } from '../usage/members.ts';

/** The classes and traits whose code may access a private member. */
export function classesWithPrivateAccess(symbols: Symbols, { owner }: Member): ClassInfo[] {
  const traitUsers = owner.kind === 'trait' ? symbols.descendantsOf(owner) : [];
  return [...new Set([owner, ...traitUsers].flatMap((info) => [info, ...info.allTraits]))];
}

/**
 * The nodes of a file that could access the member. `eval`, and `include` inside a class, always
 * count, since they can run any code.
 */
export function possibleUsesIn(types: FileTypes, member: Member): Node[] {
  const targets = targetsIn(types.guaranteed);
  return types.file.nodes.filter(
    (node) =>
      node.kind === 'eval' ||
      (node.kind === 'include' && types.classAt(node) !== undefined) ||
      targets.get(node)?.some((target) => canReach(types, target, member)),
  );
}

function canReach(types: FileTypes, { kind, name, receiver }: Target, member: Member): boolean {
  const ownKind = kindOf(member);
  if (kind !== ownKind) return false;
  if (name !== null && nameKeyOf(kind, name) !== nameKeyOf(kind, member.name)) return false;
  const info = receiver === null ? undefined : types.guaranteed.system.findClass(receiver);
  if (
    !info?.isComplete ||
    info.isInterface ||
    [info, member.owner].some((each) => each.kind === 'trait')
  )
    return true;
  return (
    info.lineage.has(foldCase(member.owner.name)) || member.owner.lineage.has(foldCase(info.name))
  );
}
