/**
 * A usage provider says which members a library, or PHP itself, uses although no code in the
 * project calls them.
 */
import type { Project, Sources } from '#project';
import type { ClassInfo, Member, Symbols } from '#symbols';
import type { Node } from '#syntax';
import type { FileTypes } from '#types';
import type { Target } from '../targets.ts';
import { kindOf, type MemberKind } from './members.ts';
import type { MemberPattern } from './pattern.ts';

/**
 * A use that is not visible in the code, such as a framework's call of `handle()`. Names are byte
 * strings.
 */
export interface Usage {
  /** `constant` includes enum cases. */
  kind: MemberKind;
  /** `null`: any class. */
  class: string | null;
  /** `null`: any name. A `*` stands for any text. */
  name: string | null;
  /** If `true`, the use does not reach overrides in subclasses. */
  isExact?: boolean;
  /** Whether a property is read or written. By default, both. */
  access?: 'read' | 'write';
  /** If `true`, the use counts even if the code that causes it is dead. */
  isEntry?: boolean;
  /**
   * Set if a library walks on from this class to other objects. The exposure then decides which
   * members are used.
   */
  exposure?: Exposure;
}

/** How a library walks from object to object, as a template or a serializer does. */
export interface Exposure {
  patterns: readonly MemberPattern[];
  /**
   * Whether the walk continues into return and property types, as a serializer's does, or into
   * parameter types, as a deserializer's does.
   */
  follows: 'results' | 'inputs';
  /**
   * The walk does not enter a class that implements this interface, such as `JsonSerializable`, or
   * has this method.
   */
  stopsAt?: { interface: string; method?: string };
}

export interface ProjectUsageContext {
  project: Project;
  sources: Sources;
  symbols: Symbols;
}

export interface FileUsageContext extends ProjectUsageContext {
  types: FileTypes;
}

/**
 * Places where a string is the name of a method, as in `#[DataProvider('cases')]`. The method is
 * looked up on the enclosing class, and on any class that is named in the same place.
 */
export interface NamingPlaces {
  attributes?: readonly string[];
  /** Docblock tags, with no `@`. */
  tags?: readonly string[];
  /** The bodies of methods with these names. */
  methods?: readonly string[];
  /** The arguments of calls with these names. */
  calls?: readonly string[];
  /** The named method can be of any class. */
  isOnAnyClass?: boolean;
}

/**
 * A call that passes classes or objects to a library, such as `User::observe(UserObserver::class)`.
 */
export interface CallPattern {
  /** The names of the methods or functions. */
  name: readonly string[];
  /** The receiver's class. A receiver of unknown type always matches. */
  class?: readonly string[];
  /**
   * The members that the library uses on each class in the arguments. `'template'` means all public
   * ones.
   */
  uses: readonly MemberPattern[] | 'template';
}

/** One use of one member, as it is passed to `excludes()`. */
export interface MemberUse {
  member: Member;
  /** The file, class and namespace of the code that makes the use. */
  path: string;
  className: string | null;
  namespace: string;
  isOverUnknownType: boolean;
}

export interface UsageProvider {
  /**
   * `--why` prints this name, and the dead-code option `providers` switches the provider on or off
   * by it.
   */
  name: string;
  /**
   * The provider is on if the project uses any of these Composer packages. Without this key, it is
   * always on.
   */
  packages?: readonly string[];
  /** Members that the library always uses. */
  members?: readonly MemberPattern[];
  names?: readonly NamingPlaces[];
  calls?: readonly CallPattern[];
  /**
   * Matches the paths of configuration files. Each class that they name counts as created, and each
   * member that they name as used.
   */
  configuration?: RegExp;
  /** Matches the paths of templates. Each member that they name counts as used, on any class. */
  templates?: RegExp;
  /**
   * Uses that count while the code around the node is alive. `targets` are what the node itself
   * calls or accesses.
   */
  usesAt?(node: Node, context: FileUsageContext, targets: readonly Target[]): Usage[] | undefined;
  /** Called for each class of the project. These uses always count. */
  usesOfClass?(info: ClassInfo, context: FileUsageContext): Usage[];
  usesOfProject?(context: ProjectUsageContext): Usage[];
  /**
   * Return `true` to discount a use, so that it keeps nothing alive. It sees the uses of the code
   * and of every provider.
   */
  excludes?(use: MemberUse): boolean;
}

export function defineUsageProvider(provider: UsageProvider): UsageProvider {
  return provider;
}

/** A use of a member on this class and its subclasses. */
export function usageOf(info: ClassInfo, member: Member, access?: Usage['access']): Usage {
  return { kind: kindOf(member), class: info.name, name: member.name, ...(access && { access }) };
}
