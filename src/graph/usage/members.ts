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

/** `m()`, `$p` or `C` */
export function spellingOf(kind: MemberKind, name: string): string {
  if (kind === 'method') return `${name}()`;
  return kind === 'property' ? `$${name}` : name;
}

/** The same for all spellings that PHP takes as one. */
export function nameKeyOf(kind: MemberKind, name: string): string {
  return spellingOf(kind, kind === 'method' ? foldCase(name) : name);
}

export function memberKeyOf(kind: MemberKind, className: string, name: string): string {
  return `${foldCase(className)}::${nameKeyOf(kind, name)}`;
}

/** By where it is written, whatever class takes it and under whatever alias. */
export function keyOfMember(member: Member): string {
  return memberKeyOf(kindOf(member), member.writtenIn.name, member.summary.name);
}

/** The writing of a property lives or dies apart from its reading, which has the plain key. */
export function writeKeyOf(key: string): string {
  return `${key}=`;
}

export function memberKeyIn(key: string): string {
  return key.endsWith('=') ? key.slice(0, -1) : key;
}
