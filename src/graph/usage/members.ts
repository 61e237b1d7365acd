/** The four kinds of member, and the keys by which the dead-code analysis knows each one. */
import type { ClassInfo, Member, MemberSummary, MemberTable } from '#symbols';
import { foldCase } from '#syntax';

export const MEMBER_KINDS = ['method', 'constant', 'enumCase', 'property'] as const;

export type MemberKind = (typeof MEMBER_KINDS)[number];

export function kindOf({ summary }: Member): MemberKind {
  if ('parameters' in summary) return 'method';
  if ('isPromoted' in summary) return 'property';
  return 'isEnumCase' in summary && summary.isEnumCase ? 'enumCase' : 'constant';
}

export function memberTableOf(info: ClassInfo, kind: MemberKind): MemberTable<MemberSummary> {
  if (kind === 'method') return info.methods;
  return kind === 'property' ? info.properties : info.constants;
}

export function ownMembersOf(info: ClassInfo): Member[] {
  return [...info.methods.allOwn, ...info.properties.allOwn, ...info.constants.allOwn];
}

/** A member's name as messages write it: `method()`, `$property` or `CONSTANT`. */
export function spellingOf(kind: MemberKind, name: string): string {
  if (kind === 'method') return `${name}()`;
  return kind === 'property' ? `$${name}` : name;
}

/** A name for lookups. Method names are lower-cased, since PHP ignores their case. */
export function nameKeyOf(kind: MemberKind, name: string): string {
  return spellingOf(kind, kind === 'method' ? foldCase(name) : name);
}

export function memberKeyOf(kind: MemberKind, className: string, name: string): string {
  return `${foldCase(className)}::${nameKeyOf(kind, name)}`;
}

/** A trait's member has one key, whichever class uses the trait and under whichever alias. */
export function keyOfMember(member: Member): string {
  return memberKeyOf(kindOf(member), member.writtenIn.name, member.summary.name);
}

/**
 * A property can be read but never written, or the reverse, so it has two keys. The plain key
 * stands for its reads, and this one for its writes.
 */
export function writeKeyOf(key: string): string {
  return `${key}=`;
}

export function memberKeyIn(key: string): string {
  return key.endsWith('=') ? key.slice(0, -1) : key;
}
