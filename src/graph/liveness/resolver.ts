/** Resolves a use to every member of the project that it can reach. */

import type { ClassInfo, Member, Symbols } from '#symbols';
import { foldCase } from '#syntax';
import { append } from '../append.ts';
import {
  keyOfMember,
  kindOf,
  type MemberKind,
  memberTableOf,
  nameKeyOf,
  ownMembersOf,
  writeKeyOf,
} from '../usage/members.ts';
import { matchesName } from '../usage/pattern.ts';
import type { MemberUsage } from './facts.ts';
import { ObjectWalks } from './object-walks.ts';
import type { ReachedMember, Resolution } from './resolution.ts';

/**
 * With these magic methods, an object can forward a call or a property access to any other object.
 */
const MAGIC_METHODS: Partial<Record<MemberKind, string[]>> = {
  method: ['__call', '__callStatic'],
  property: ['__get', '__set'],
};

interface Resolved {
  use: MemberUsage;
  /** The class that makes the use, where that matters. */
  user: string | null;
  resolution: Resolution;
}

export class Resolver {
  private readonly byName = new Map<string, Member[]>();
  /**
   * For each class name in lower case: that class and its descendants in the project. The class
   * itself need not be installed.
   */
  private readonly families = new Map<string, ClassInfo[]>();
  /** By class and then by name. Joining all that tells uses apart into one key was much slower. */
  private readonly known = new Map<string | null, Map<string | null, Resolved[]>>();
  /** For a property, its reads and then its writes. */
  private readonly reached = new Map<Member, ReachedMember[]>();
  private readonly singles = new Map<ReachedMember | undefined, Resolution>();
  private readonly walks: ObjectWalks;

  constructor(
    private readonly symbols: Symbols,
    classes: readonly ClassInfo[],
  ) {
    this.walks = new ObjectWalks(
      symbols,
      (usage) => this.resolve({ ...usage, provider: 'any' }, null).reachedMembers,
    );
    for (const info of classes) {
      for (const name of info.lineage) append(this.families, name, info);
      for (const member of ownMembersOf(info)) {
        const isRepeat = member.writtenIn !== info && member.name === member.summary.name;
        if (!isRepeat) append(this.byName, nameKeyOf(kindOf(member), member.name), member);
      }
    }
  }

  /** `userClass` is the class whose code makes the use. */
  resolve(use: MemberUsage, userClass: string | null): Resolution {
    if (use.exposure) return this.walks.from(use.class ?? '', use.exposure);
    const user = use.class === null && use.name === null ? userClass : null;
    let byName = this.known.get(use.class);
    if (!byName) {
      byName = new Map();
      this.known.set(use.class, byName);
    }
    const known = byName
      .get(use.name)
      ?.find((each) => each.user === user && areAlike(each.use, use));
    if (known) return known.resolution;
    const resolution = this.search(use, userClass);
    // Most uses reach one member of a class with no subclass. Those are found again faster than kept.
    const isTrivial =
      use.class !== null &&
      resolution.followUps.length === 0 &&
      resolution.reachedMembers.length < 2 &&
      this.familyFor(use).length < 2;
    if (!isTrivial) append(byName, use.name, { use, user, resolution });
    return resolution;
  }

  /** The names of all members, in lower case, including the aliases of trait methods. */
  foldedNames(): Set<string> {
    return new Set([...this.byName.values()].map(([member]) => foldCase(member?.name ?? '')));
  }

  private search(use: MemberUsage, userClass: string | null): Resolution {
    const typed = use.class === null ? [] : this.onClass(use.class, use);
    const isOverUnknownType = use.class === null || this.mayReachOtherClass(use.class, use, typed);
    const members = use.class === null ? this.onAnyClass(use, userClass) : typed;
    const reachedMembers = inProject(members).flatMap((member) =>
      this.toReachedMembers(member, use),
    );
    const { kind, name, access } = use;
    const reachesOtherClasses = use.class !== null && isOverUnknownType;
    const followUps = reachesOtherClasses
      ? [this.resolve({ kind, class: null, name, access }, null)]
      : [];
    const [only, another] = reachedMembers;
    if (isOverUnknownType || another)
      return { reachedMembers: reachedMembers.slice(), followUps, isOverUnknownType };
    // Every subclass that inherits a member gives a use of its own, and they share one resolution.
    const single = this.singles.get(only) ?? {
      reachedMembers: only ? [only] : [],
      followUps,
      isOverUnknownType,
    };
    this.singles.set(only, single);
    return single;
  }

  private toReachedMembers(member: Member, { access }: MemberUsage): ReachedMember[] {
    let reached = this.reached.get(member);
    if (!reached) {
      const key = keyOfMember(member);
      reached =
        kindOf(member) === 'property'
          ? [
              { member, key },
              { member, key: writeKeyOf(key) },
            ]
          : [{ member, key }];
      this.reached.set(member, reached);
    }
    if (!access || reached.length === 1) return reached;
    return access === 'read' ? reached.slice(0, 1) : reached.slice(1);
  }

  /** The receiver's class and the subclasses that the object can have, as far as they are the project's. */
  private familyFor({ class: className, isExact }: MemberUsage): readonly ClassInfo[] {
    return (!isExact && this.families.get(foldCase(className ?? ''))) || [];
  }

  private onClass(className: string, use: MemberUsage): Member[] {
    const { kind, name, writtenIn } = use;
    const receiver = this.symbols.findClass(className);
    const below = this.familyFor(use);
    const written = writtenIn ? this.symbols.findClass(writtenIn) : undefined;
    const found: Member[] = [];
    for (const info of new Set(receiver ? [receiver, ...below] : below)) {
      for (const member of membersOn(info, kind, name)) found.push(member);
    }
    const declared = name && written && memberTableOf(written, kind).own(name);
    return declared && declared.visibility === 'private' ? [...found, declared] : found;
  }

  /**
   * Whether the use could reach a member of any class, although its receiver has a type. That is so
   * if the class is not installed, has `__call` or `__get`, or lacks the member, as when a
   * closure's `$this` is bound to another object.
   */
  private mayReachOtherClass(className: string, use: MemberUsage, found: Member[]): boolean {
    if (use.provider || use.name === null || use.name.startsWith('__')) return false;
    const receiver = this.symbols.findClass(className);
    if (!receiver) return true;
    const forwards = MAGIC_METHODS[use.kind]?.some((name) => receiver.methods.has(name) !== 'no');
    if (forwards && !use.writtenIn) return true;
    return found.length === 0 && !receiver.isInterface;
  }

  private onAnyClass({ kind, name }: MemberUsage, userClass: string | null): Member[] {
    if (name === null) return this.onDynamicUse(kind, userClass);
    if (!name.includes('*')) return this.byName.get(nameKeyOf(kind, name)) ?? [];
    const globs = [name];
    return this.allOf(kind).filter((member) => matchesName(globs, member.name));
  }

  /**
   * For `$object->$name()`, where nothing is known. Keeping every method alive would leave nothing
   * to report, so it keeps only the private members of the calling class. An unknown enum case
   * keeps all cases.
   */
  private onDynamicUse(kind: MemberKind, userClass: string | null): Member[] {
    if (kind === 'enumCase') return this.allOf(kind);
    const user = userClass === null ? undefined : this.symbols.findClass(userClass);
    return user
      ? memberTableOf(user, kind).allOwn.filter(({ visibility }) => visibility === 'private')
      : [];
  }

  private allOf(kind: MemberKind): Member[] {
    return [...this.byName.values()].flat().filter((member) => isOfKind(member, kind));
  }
}

/**
 * The members of a class that match a name: the nearest declaration of each, and the inherited ones
 * that still exist beside it.
 */
function membersOn(info: ClassInfo, kind: MemberKind, name: string | null): Member[] {
  const candidates =
    name === null || name.includes('*')
      ? allMatching(info, kind, name)
      : allNamed(info, kind, name);
  if (candidates.length < 2) return candidates.filter((member) => isOfKind(member, kind));
  const seen = new Set<string>();
  return candidates.filter((member) => {
    const key = nameKeyOf(kind, member.name);
    const isNearest = !seen.has(key);
    // A trait's abstract method does not hide the inherited method that implements it.
    if (!member.summary.isAbstract || member.writtenIn.kind !== 'trait') seen.add(key);
    return isOfKind(member, kind) && (isNearest || isInSameObject(member));
  });
}

function allNamed(info: ClassInfo, kind: MemberKind, name: string): Member[] {
  const table = memberTableOf(info, kind);
  const own = table.own(name);
  return own ? [own, ...table.inAncestors(name)] : table.inAncestors(name);
}

function allMatching(info: ClassInfo, kind: MemberKind, glob: string | null): Member[] {
  const globs = glob === null || glob === '*' ? undefined : [glob];
  return [info, ...info.ancestors]
    .flatMap((each) => memberTableOf(each, kind).allOwn)
    .filter((member) => !globs || matchesName(globs, member.name));
}

/** For two uses of one name on one class: whether they reach the same members. */
function areAlike(first: MemberUsage, second: MemberUsage): boolean {
  return (
    first.kind === second.kind &&
    first.access === second.access &&
    first.isExact === second.isExact &&
    first.writtenIn === second.writtenIn &&
    !first.provider === !second.provider
  );
}

/**
 * Whether a parent's member still exists although a subclass declares the same name. A redeclared
 * property is the same property, and a private member is never overridden.
 */
function isInSameObject(member: Member): boolean {
  const { summary, owner, visibility } = member;
  if (visibility === 'private') return true;
  return (
    kindOf(member) === 'property' && !summary.isStatic && !summary.isAbstract && !owner.isInterface
  );
}

function isOfKind(member: Member, kind: MemberKind): boolean {
  return kindOf(member) === kind || (kind === 'constant' && kindOf(member) === 'enumCase');
}

function inProject(members: Member[]): Member[] {
  const bySummary = new Map(members.map((member) => [member.summary, member]));
  return [...bySummary.values()].filter(({ writtenIn }) => writtenIn.place.origin === 'project');
}
