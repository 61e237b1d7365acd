import { foldCase, sameName } from '#syntax';
import type { Answer } from './answer.ts';
import type { ClassInfo } from './class-info.ts';
import { Member } from './member.ts';
import type { MemberSummary } from './summary.ts';

export type MemberKind = 'methods' | 'properties' | 'constants';

/**
 * The methods, the properties or the constants of one class: its own, its traits' and those that it
 * inherits.
 */
export class MemberTable<Summary extends MemberSummary> {
  private ownMembers: Map<string, Member<Summary>> | undefined;
  private traitMembers: Member<Summary>[] | undefined;

  constructor(
    private readonly owner: ClassInfo,
    private readonly kind: MemberKind,
  ) {}

  /**
   * The member that this name refers to, even if it is private to a parent. Undefined if there is
   * none, or if a trait or parent that was not found could declare it first.
   */
  find(name: string): Member<Summary> | undefined {
    const member = this.search(name);
    return member === 'unknown' || member?.summary.isDisputed ? undefined : member;
  }

  has(name: string): Answer {
    if (this.search(name) === undefined) return 'no';
    const classes = [this.owner, ...this.owner.ancestors];
    return classes.some((info) => this.tableOf(info).own(name)) ? 'yes' : 'unknown';
  }

  /** A member that the class declares itself or takes from a trait. Inherited ones do not count. */
  own(name: string): Member<Summary> | undefined {
    return this.ownByKey().get(this.keyOf(name));
  }

  get allOwn(): Member<Summary>[] {
    return [...this.ownByKey().values()];
  }

  /**
   * Every known member, inherited ones included. An override hides the member that it overrides.
   */
  get all(): Member<Summary>[] {
    const members = new Map<string, Member<Summary>>();
    for (const info of [this.owner, ...this.owner.ancestors]) {
      for (const [key, member] of this.tableOf(info).ownByKey()) {
        if (!members.has(key)) members.set(key, member);
      }
    }
    return [...members.values()];
  }

  /**
   * The members of its traits, after `as` and `insteadof`. It includes those that the class
   * replaces with its own.
   */
  get offeredByTraits(): Member<Summary>[] {
    this.traitMembers ??= this.owner.traits.flatMap((trait) =>
      this.tableOf(trait).allOwn.flatMap((member) => this.applyTraitRules(member, trait)),
    );
    return this.traitMembers;
  }

  /** The members of this name that its ancestors have themselves, nearest first. */
  inAncestors(name: string): Member<Summary>[] {
    const key = this.keyOf(name);
    const found: Member<Summary>[] = [];
    for (const info of this.owner.ancestors) {
      const member = this.tableOf(info).ownByKey().get(key);
      if (member) found.push(member);
    }
    return found;
  }

  private search(name: string): Member<Summary> | 'unknown' | undefined {
    const key = this.keyOf(name);
    for (let info: ClassInfo | undefined = this.owner; info; info = info.parent) {
      const member = this.tableOf(info).ownByKey().get(key);
      if (member) return member;
      if (!info.knowsOwnMembers || (info.summary.parent && !info.parent)) return 'unknown';
    }
    return this.inAncestors(name)[0] ?? (this.owner.isComplete ? undefined : 'unknown');
  }

  private ownByKey(): Map<string, Member<Summary>> {
    if (this.ownMembers) return this.ownMembers;
    const members = new Map<string, Member<Summary>>();
    for (const offered of this.offeredByTraits) {
      const key = this.keyOf(offered.name);
      // A trait's abstract method is only a requirement, so it never replaces a method that exists.
      const isAlreadyImplemented =
        offered.summary.isAbstract && (members.has(key) || this.isInherited(offered.name));
      if (!isAlreadyImplemented) members.set(key, offered);
    }
    for (const summary of this.owner.summary[this.kind] as MemberSummary[] as Summary[]) {
      members.set(this.keyOf(summary.name), new Member(summary, this.owner));
    }
    this.ownMembers = members;
    return members;
  }

  private isInherited(name: string): boolean {
    return this.owner.parent !== undefined && this.tableOf(this.owner.parent).has(name) === 'yes';
  }

  private applyTraitRules(member: Member<Summary>, trait: ClassInfo): Member<Summary>[] {
    const formerNames = [...member.formerNames, member.name];
    const copyAs = (name: string, visibility = member.visibility) =>
      new Member(member.summary, this.owner, member.writtenIn, name, visibility, formerNames);
    if (this.kind !== 'methods') return [copyAs(member.name)];
    const appliesToMember = (rule: { trait: string | null; method: string }) =>
      sameName(rule.method, member.name) && sameName(rule.trait ?? trait.name, trait.name);
    const rules = this.owner.summary.traitAliases.filter(appliesToMember);
    const aliases = rules.flatMap(({ alias, visibility }) =>
      alias ? copyAs(alias, visibility ?? undefined) : [],
    );
    if (this.owner.summary.traitExclusions.some(appliesToMember)) return aliases;
    const changed = rules.findLast(({ alias, visibility }) => !alias && visibility);
    return [...aliases, copyAs(member.name, changed?.visibility ?? undefined)];
  }

  private keyOf(name: string): string {
    return this.kind === 'methods' ? foldCase(name) : name;
  }

  private tableOf(info: ClassInfo): MemberTable<Summary> {
    return info[this.kind] as MemberTable<MemberSummary> as MemberTable<Summary>;
  }
}
