/**
 * The graph of which code uses which member.
 *
 * `$unknown->get()` reaches every `get()` in the project, so storing each edge would take too much
 * memory. Uses that are alike share one `Resolution`, and a `UseLink` is created only on request.
 */
import type { Member } from '#symbols';
import { append } from '../append.ts';
import type { Usage, UsageProvider } from '../usage/provider.ts';
import type { CodeUnit, FoundUse } from './facts.ts';
import type { ReachedMember, Resolution } from './resolution.ts';
import type { Resolver } from './resolver.ts';

/** One use in the code, with the members that it can reach. */
export interface UseSite {
  /** The key of the member whose code makes the use. `null` for code that is always alive. */
  from: string | null;
  path: string;
  unit: CodeUnit;
  use: FoundUse;
  resolution: Resolution;
  /** The order in which the sites were added, which keeps the output stable. */
  order: number;
}

/** An edge of the graph: one use, and one of the members that it reaches. */
export interface UseLink extends Pick<UseSite, 'from' | 'path' | 'unit' | 'use'> {
  to: string;
  isOverUnknownType: boolean;
  /**
   * The name of the provider whose `excludes()` discounts this use, so that it keeps nothing alive.
   */
  excludedBy: string | undefined;
  /**
   * A read that only serves a write, as in `$this->count++;`. It does not keep the property alive.
   */
  isIncidental: boolean;
}

const NO_CODE: CodeUnit = {
  kind: 'file',
  class: null,
  name: null,
  namespace: '',
  line: 1,
  owner: null,
  uses: [],
};

export class UseGraph {
  private readonly sitesByUser = new Map<string | null, UseSite[]>();
  private readonly sitesByResolution = new Map<Resolution, UseSite[]>();
  private readonly resolutionsByKey = new Map<string, Resolution[]>();
  private readonly leadingTo = new Map<Resolution, Resolution[]>();
  private readonly indexed = new Set<Resolution>();
  private size = 0;

  constructor(
    private readonly resolver: Resolver,
    private readonly excluders: readonly UsageProvider[],
  ) {}

  add(path: string, unit: CodeUnit): void {
    for (const use of unit.uses)
      this.addSite(path, unit, use, this.resolver.resolve(use, unit.class));
  }

  /**
   * Adds what a provider has found in a file that is not PHP. Such uses have no line, so those that
   * reach the same members cannot be told apart, and only the first is kept.
   */
  addOutsideCode(path: string, provider: string, usages: readonly Usage[]): void {
    const added = new Set<Resolution>();
    for (const usage of new Set(usages)) {
      const use: FoundUse = Object.assign({ provider, line: 0 }, usage);
      const resolution = this.resolver.resolve(use, null);
      if (use.name !== null && added.has(resolution)) continue;
      if (use.name !== null) added.add(resolution);
      this.addSite(path, NO_CODE, use, resolution);
    }
  }

  private addSite(path: string, unit: CodeUnit, use: FoundUse, resolution: Resolution): void {
    if (resolution.reachedMembers.length === 0 && resolution.followUps.length === 0) return;
    const from = use.isEntry ? null : unit.owner;
    const site = { from, path, unit, use, resolution, order: this.size++ };
    append(this.sitesByUser, from, site);
    append(this.sitesByResolution, resolution, site);
    if (!this.indexed.has(resolution)) this.index(resolution);
  }

  sitesOf(user: string | null): readonly UseSite[] {
    return this.sitesByUser.get(user) ?? [];
  }

  /** Every use of a key, in the order in which the sites were added. */
  linksTo(key: string): UseLink[] {
    const found = new Map<UseSite, ReachedMember>();
    for (const resolution of this.resolutionsByKey.get(key) ?? []) {
      const target = resolution.reachedMembers.find((each) => each.key === key) as ReachedMember;
      for (const site of this.sitesReaching(resolution)) found.set(site, target);
    }
    return [...found]
      .sort(([first], [second]) => first.order - second.order)
      .map(([site, target]) => this.linkOf(site, target));
  }

  linkOf(site: UseSite, { member, key }: ReachedMember): UseLink {
    const { from, path, unit, use, resolution } = site;
    const hasHooks = 'hasHooks' in member.summary && member.summary.hasHooks;
    return {
      from,
      to: key,
      path,
      unit,
      use,
      isOverUnknownType: resolution.isOverUnknownType,
      excludedBy: this.excluders.length > 0 ? this.excluderOf(site, member) : undefined,
      isIncidental: use.isIncidental === true && !hasHooks,
    };
  }

  private excluderOf({ path, unit, resolution }: UseSite, member: Member): string | undefined {
    const { class: className, namespace } = unit;
    const use = {
      member,
      path,
      className,
      namespace,
      isOverUnknownType: resolution.isOverUnknownType,
    };
    return this.excluders.find((each) => each.excludes?.(use))?.name;
  }

  private sitesReaching(resolution: Resolution): UseSite[] {
    const starts = new Set([resolution]);
    for (const each of starts) {
      for (const earlier of this.leadingTo.get(each) ?? []) starts.add(earlier);
    }
    return [...starts].flatMap((each) => this.sitesByResolution.get(each) ?? []);
  }

  private index(first: Resolution): void {
    const fresh = new Set([first]);
    for (const resolution of fresh) {
      this.indexed.add(resolution);
      for (const { key } of resolution.reachedMembers)
        append(this.resolutionsByKey, key, resolution);
      for (const next of resolution.followUps) {
        append(this.leadingTo, next, resolution);
        if (!this.indexed.has(next)) fresh.add(next);
      }
    }
  }
}

export function keepsAlive({ excludedBy, isIncidental }: UseLink): boolean {
  return excludedBy === undefined && !isIncidental;
}
