/** A search along the uses that comes to each key once, however many uses share it. */
import type { End, Reached } from './resolver.ts';
import { counts, type Link, type UseGraph } from './use-graph.ts';

export class Spread {
  /** The ends that only discounted uses have met so far. */
  private readonly waiting = new Map<Reached, readonly End[]>();
  /** Nothing is left to find in these, or onward from them. */
  private readonly spent = new Set<Reached>();

  constructor(
    private readonly graph: UseGraph,
    /** Once a key is not wanted, it must never be again. */
    private readonly isWanted: (key: string) => boolean,
  ) {}

  /** Calls `arrive` with each link that counts, from the code of this member to a wanted key. */
  follow(user: string | null, arrive: (link: Link) => void): void {
    for (const site of this.graph.sitesOf(user)) {
      if (this.spent.has(site.reached)) continue;
      const take = (end: End) => {
        const link = this.graph.linkOf(site, end);
        if (counts(link)) arrive(link);
      };
      this.visit(site.reached, take);
    }
  }

  private visit(first: Reached, take: (end: End) => void): void {
    const passed = new Set([first]);
    let isSpent = true;
    for (const reached of passed) {
      const left = (this.waiting.get(reached) ?? reached.ends).filter((end) => {
        if (this.isWanted(end.key)) take(end);
        return this.isWanted(end.key);
      });
      this.waiting.set(reached, left);
      isSpent &&= left.length === 0;
      for (const next of reached.onward) if (!this.spent.has(next)) passed.add(next);
    }
    if (isSpent) for (const reached of passed) this.spent.add(reached);
  }
}
