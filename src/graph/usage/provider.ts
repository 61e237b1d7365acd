/** How a library, or PHP itself, uses members that no code of the project calls. */
import type { Project, Sources } from '#project';
import type { ClassInfo, Member, Symbols } from '#symbols';
import type { Node } from '#syntax';
import type { FileTypes } from '#types';
import type { Target } from '../targets.ts';
import { kindOf, type MemberKind } from './members.ts';
import type { MemberPattern } from './pattern.ts';

/** A use that the code does not spell out. Names are byte strings. */
export interface Usage {
  /** `constant` takes in enum cases. */
  kind: MemberKind;
  /** `null`: any class. */
  class: string | null;
  /** `null`: any name. A `*` stands for any text. */
  name: string | null;
  /** It does not reach the overrides in subclasses. */
  isExact?: boolean;
  /** For a property. By default, both. */
  access?: 'read' | 'write';
  /** It counts even where the code that causes it is dead. */
  isEntry?: boolean;
  /** A library starts at this class and walks on. It then says which members are used. */
  exposure?: Exposure;
}

/** How a library walks from object to object, as a template or a serializer does. */
export interface Exposure {
  patterns: readonly MemberPattern[];
  /** Whether it goes on to the objects that members give, or to those that they take. */
  follows: 'results' | 'inputs';
  /** It does not look into a class that implements this interface, or has this method. */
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

/** Where strings name methods: of the class that they stand in, and of any that they stand with. */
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

/** A call that hands classes or objects to a library. */
export interface CallPattern {
  /** Of methods or functions. */
  name: readonly string[];
  /** The receiver's class. One that is unknown always matches. */
  class?: readonly string[];
  /** What the library uses on each class in the arguments. A template uses all that is public. */
  uses: readonly MemberPattern[] | 'template';
}

/** One use of one member, for an excluder to judge. */
export interface MemberUse {
  member: Member;
  /** The file, class and namespace of the code that makes the use. */
  path: string;
  className: string | null;
  namespace: string;
  isOverUnknownType: boolean;
}

export interface UsageProvider {
  /** `--why` shows it, and the option `providers` switches it. */
  name: string;
  /** It is on where the project uses any of these Composer packages. With none, it always is. */
  packages?: readonly string[];
  /** Entry points. */
  members?: readonly MemberPattern[];
  names?: readonly NamingPlaces[];
  calls?: readonly CallPattern[];
  /** Configuration: each class that such a file names is created, and has the named members used. */
  configuration?: RegExp;
  /** Templates: each member that such a file names is used, on any class. */
  templates?: RegExp;
  /** Uses that count while the code around the node is alive. `targets` are the node's own. */
  usesAt?(node: Node, context: FileUsageContext, targets: readonly Target[]): Usage[] | undefined;
  /** Entry points, for each class of the project. */
  usesOfClass?(info: ClassInfo, context: FileUsageContext): Usage[];
  usesOfProject?(context: ProjectUsageContext): Usage[];
  /** Whether a use, from code or from any provider, is to be discounted. */
  excludes?(use: MemberUse): boolean;
}

export function defineUsageProvider(provider: UsageProvider): UsageProvider {
  return provider;
}

/** A use of a member on this class, and on those below it. */
export function usageOf(info: ClassInfo, member: Member, access?: Usage['access']): Usage {
  return { kind: kindOf(member), class: info.name, name: member.name, ...(access && { access }) };
}
