/**
 * Who uses which member. A call of `get()` on an unknown type reaches every `get()`, so the uses
 * that are alike share one list of what they reach, and a link is only made when it is asked for.
 */
import type { Member } from '#symbols';
import { append } from '../append.ts';
import type { UsageProvider } from '../usage/provider.ts';
import type { FoundUse, Piece } from './facts.ts';
import type { End, Reached, Resolver } from './resolver.ts';

/** A use in its place. */
export interface Site {
  /** The key of the member that makes it. `null`: it comes from an entry point. */
  from: string | null;
  path: string;
  piece: Piece;
  use: FoundUse;
  reached: Reached;
  /** Its position among all sites. */
  order: number;
}

/** One use of one member. */
export interface Link extends Pick<Site, 'from' | 'path' | 'piece' | 'use'> {
  to: string;
  isOverUnknownType: boolean;
  /** Why it keeps nothing alive: the name of an excluder. */
  excludedBy: string | undefined;
  /** It is a read that only serves a write. */
  isIncidental: boolean;
}

export class UseGraph {
  private readonly sitesByUser = new Map<string | null, Site[]>();
  private readonly sitesByReached = new Map<Reached, Site[]>();
  private readonly reachedByKey = new Map<string, Reached[]>();
  private readonly leadingTo = new Map<Reached, Reached[]>();
  private readonly indexed = new Set<Reached>();
  private size = 0;

  constructor(
    private readonly resolver: Resolver,
    private readonly excluders: readonly UsageProvider[],
  ) {}

  add(path: string, piece: Piece): void {
    for (const use of piece.uses) {
      const reached = this.resolver.resolve(use, piece.class);
      if (reached.ends.length === 0 && reached.onward.length === 0) continue;
      const from = use.isEntry ? null : piece.owner;
      const site = { from, path, piece, use, reached, order: this.size++ };
      append(this.sitesByUser, from, site);
      append(this.sitesByReached, reached, site);
      if (!this.indexed.has(reached)) this.index(reached);
    }
  }

  sitesOf(user: string | null): readonly Site[] {
    return this.sitesByUser.get(user) ?? [];
  }

  /** In the order of the sites. */
  linksTo(key: string): Link[] {
    const found = new Map<Site, End>();
    for (const reached of this.reachedByKey.get(key) ?? []) {
      const end = reached.ends.find((each) => each.key === key) as End;
      for (const site of this.sitesReaching(reached)) found.set(site, end);
    }
    return [...found]
      .sort(([first], [second]) => first.order - second.order)
      .map(([site, end]) => this.linkOf(site, end));
  }

  linkOf(site: Site, { member, key }: End): Link {
    const { from, path, piece, use, reached } = site;
    const hasHooks = 'hasHooks' in member.summary && member.summary.hasHooks;
    return {
      from,
      to: key,
      path,
      piece,
      use,
      isOverUnknownType: reached.isOverUnknownType,
      excludedBy: this.excluders.length > 0 ? this.excluderOf(site, member) : undefined,
      isIncidental: use.isIncidental === true && !hasHooks,
    };
  }

  private excluderOf({ path, piece, reached }: Site, member: Member): string | undefined {
    const { class: className, namespace } = piece;
    const use = {
      member,
      path,
      className,
      namespace,
      isOverUnknownType: reached.isOverUnknownType,
    };
    return this.excluders.find((each) => each.excludes?.(use))?.name;
  }

  private sitesReaching(reached: Reached): Site[] {
    const starts = new Set([reached]);
    for (const each of starts) {
      for (const earlier of this.leadingTo.get(each) ?? []) starts.add(earlier);
    }
    return [...starts].flatMap((each) => this.sitesByReached.get(each) ?? []);
  }

  private index(first: Reached): void {
    const fresh = new Set([first]);
    for (const reached of fresh) {
      this.indexed.add(reached);
      for (const { key } of reached.ends) append(this.reachedByKey, key, reached);
      for (const next of reached.onward) {
        append(this.leadingTo, next, reached);
        if (!this.indexed.has(next)) fresh.add(next);
      }
    }
  }
}

export function counts({ excludedBy, isIncidental }: Link): boolean {
  return excludedBy === undefined && !isIncidental;
}
