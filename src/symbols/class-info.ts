import { foldCase, sameName } from '#syntax';
import type { Answer } from './answer.ts';
import { MemberTable } from './member-table.ts';
import type {
  AttributeSummary,
  ClassConstantSummary,
  ClassSummary,
  MethodSummary,
  PropertySummary,
} from './summary.ts';

export type Origin = 'project' | 'vendor' | 'builtin';

/** Where a symbol is declared. */
export interface Place {
  origin: Origin;
  /** `null` for a built-in symbol, and for one that is declared more than once. */
  path: string | null;
}

/**
 * A class, interface, trait or enum, linked to those of its parents, interfaces and traits that
 * were found.
 */
export class ClassInfo {
  readonly name: string;
  readonly parent: ClassInfo | undefined;
  /**
   * Its direct interfaces, including those that PHP adds by itself: `UnitEnum`, `BackedEnum` and
   * `Stringable`.
   */
  readonly interfaces: readonly ClassInfo[];
  readonly traits: readonly ClassInfo[];
  /** Its traits, and the traits of those. */
  readonly allTraits: readonly ClassInfo[];
  /** Its parents, nearest first, and then all its interfaces. */
  readonly ancestors: readonly ClassInfo[];
  /**
   * Whether all of its own members are known. They are not if a trait is missing, or if it is
   * declared twice in different ways.
   */
  readonly knowsOwnMembers: boolean;
  /**
   * Whether all its parents, interfaces and traits are known. If not, most questions about it
   * answer "unknown" in place of "no".
   */
  readonly isComplete: boolean;
  /**
   * The class itself, or an ancestor or trait of it, if that one is declared conditionally and so
   * may not be what runs. See fallbacks.ts.
   */
  readonly fallback: ClassInfo | undefined;
  /**
   * The lower-case names of the class and all its ancestors and traits, including those that were
   * not found.
   */
  readonly lineage: ReadonlySet<string>;
  /** The index keys of `lineage`, on which any answer about this class depends. */
  readonly lineageKeys: readonly string[];
  readonly methods = new MemberTable<MethodSummary>(this, 'methods');
  readonly properties = new MemberTable<PropertySummary>(this, 'properties');
  readonly constants = new MemberTable<ClassConstantSummary>(this, 'constants');
  private readonly supertypeNames: ReadonlySet<string>;
  private readonly knowsSupertypes: boolean;

  constructor(
    readonly summary: ClassSummary,
    readonly place: Place,
    find: (name: string) => ClassInfo | undefined,
    keyOf: (name: string) => string,
  ) {
    const findAll = (names: string[], kind: ClassSummary['kind']) =>
      names.map(find).filter((info): info is ClassInfo => info?.kind === kind);
    this.name = summary.name;
    this.traits = findAll(summary.traits, 'trait');
    this.allTraits = [...gather([], this.traits, (trait) => [trait, ...trait.allTraits])];
    const parentNames = summary.parent ? [summary.parent] : [];
    const interfaceNames = [...summary.interfaces, ...this.implicitInterfaces()];
    this.parent = findAll(parentNames, 'class')[0];
    this.interfaces = findAll(interfaceNames, 'interface');

    const direct = [...(this.parent ? [this.parent] : []), ...this.interfaces];
    const inherited = gather([], direct, (info) => [info, ...info.ancestors]);
    this.ancestors = [...inherited].sort(
      (first, second) => +first.isInterface - +second.isInterface,
    );
    const names = [this.name, ...parentNames, ...interfaceNames].map(foldCase);
    this.supertypeNames = gather(names, direct, (info) => info.supertypeNames);
    this.lineage = gather(
      [...names, ...summary.traits.map(foldCase)],
      [...direct, ...this.traits],
      (info) => info.lineage,
    );
    this.lineageKeys = Array.from(this.lineage, keyOf);
    this.knowsOwnMembers =
      !summary.isPartial &&
      this.traits.length === summary.traits.length &&
      this.traits.every((trait) => trait.knowsOwnMembers);
    const foundAll = direct.length === parentNames.length + interfaceNames.length;
    this.knowsSupertypes =
      foundAll && !summary.isPartial && direct.every((info) => info.knowsSupertypes);
    this.isComplete = foundAll && this.knowsOwnMembers && direct.every((info) => info.isComplete);
    const hasFallback = ({ fallback }: ClassInfo) => fallback;
    const withFallback = direct.find(hasFallback) ?? this.traits.find(hasFallback);
    this.fallback = withFallback?.fallback ?? (summary.isFallback && this);
  }

  get kind(): ClassSummary['kind'] {
    return this.summary.kind;
  }

  get isInterface(): boolean {
    return this.summary.kind === 'interface';
  }

  get namespace(): string {
    return this.summary.scope.namespace;
  }

  is(name: string): boolean {
    return sameName(this.name, name);
  }

  /** Whether it is, extends or implements the named class or interface. */
  isSubtypeOf(name: string): Answer {
    if (this.supertypeNames.has(foldCase(name))) return 'yes';
    // A missing trait could add `__toString()`, and so `Stringable`. It can add no other supertype.
    const isKnown = sameName(name, 'Stringable') ? this.isComplete : this.knowsSupertypes;
    return isKnown ? 'no' : 'unknown';
  }

  attribute(className: string): AttributeSummary | undefined {
    return this.summary.attributes.find(({ name }) => sameName(name, className));
  }

  toString(): string {
    if (!this.summary.isAnonymous) return this.name;
    return `${this.summary.parent ?? this.summary.interfaces[0] ?? 'class'}@anonymous`;
  }

  private implicitInterfaces(): string[] {
    const { kind, backingType } = this.summary;
    if (kind === 'enum') return [backingType ? 'BackedEnum' : 'UnitEnum'];
    const hasToString = ({ summary }: ClassInfo) =>
      summary.methods.some(({ name }) => sameName(name, '__toString'));
    const isStringable =
      kind !== 'trait' && !this.is('Stringable') && [this, ...this.allTraits].some(hasToString);
    return isStringable ? ['Stringable'] : [];
  }
}

/** Some items, and then those of each class, without repeats. */
function gather<Item>(
  first: Item[],
  classes: readonly ClassInfo[],
  itemsOf: (info: ClassInfo) => Iterable<Item>,
): Set<Item> {
  const items = new Set(first);
  for (const info of classes) for (const item of itemsOf(info)) items.add(item);
  return items;
}
