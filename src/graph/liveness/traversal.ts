/** A traversal of the use graph that visits each member once, however many uses lead to it. */
import type { ReachedMember, Resolution } from './resolution.ts';
import { keepsAlive, type UseGraph, type UseLink } from './use-graph.ts';

export class Traversal {
  /**
   * For each resolution, the members that are still wanted because only excluded uses have reached
   * them.
   */
  private readonly pending = new Map<Resolution, readonly ReachedMember[]>();
  /** Resolutions in which, and in whose follow-ups, no wanted member is left. */
  private readonly exhausted = new Set<Resolution>();

  constructor(
    private readonly graph: UseGraph,
    /** Once this has returned `false` for a key, it must keep doing so. */
    private readonly isWanted: (key: string) => boolean,
  ) {}

  /** Calls `onLink` for each use, in the code of `user`, that keeps a wanted member alive. */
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
