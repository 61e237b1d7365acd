/** A search along the uses that comes to each key once, however many uses share it. */
import type { ReachedMember, Resolution } from './resolver.ts';
import { keepsAlive, type UseGraph, type UseLink } from './use-graph.ts';

export class Traversal {
  /** The ends that only discounted uses have met so far. */
  private readonly pending = new Map<Resolution, readonly ReachedMember[]>();
  /** Nothing is left to find in these, or onward from them. */
  private readonly exhausted = new Set<Resolution>();

  constructor(
    private readonly graph: UseGraph,
    /** Once a key is not wanted, it must never be again. */
    private readonly isWanted: (key: string) => boolean,
  ) {}

  /** Calls `arrive` with each link that counts, from the code of this member to a wanted key. */
  follow(user: string | null, onLink: (link: UseLink) => void): void {
    for (const site of this.graph.sitesOf(user)) {
      if (this.exhausted.has(site.resolution)) continue;
      const take = (target: ReachedMember) => {
        const link = this.graph.linkOf(site, target);
        if (keepsAlive(link)) onLink(link);
      };
      this.visit(site.resolution, take);
    }
  }

  private visit(first: Resolution, take: (target: ReachedMember) => void): void {
    const visited = new Set([first]);
    let isExhausted = true;
    for (const resolution of visited) {
      const left = (this.pending.get(resolution) ?? resolution.reachedMembers).filter((target) => {
        if (this.isWanted(target.key)) take(target);
        return this.isWanted(target.key);
      });
      this.pending.set(resolution, left);
      isExhausted &&= left.length === 0;
      for (const next of resolution.followUps) if (!this.exhausted.has(next)) visited.add(next);
    }
    if (isExhausted) for (const resolution of visited) this.exhausted.add(resolution);
  }
}
