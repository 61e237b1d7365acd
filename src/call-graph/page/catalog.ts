/** Every namespace, class and method of the graph, including those that the filters hide. */
import {
  type CallGraph,
  calleeOf,
  callerOf,
  type DeclaredFunction,
  type Endpoint,
  nameOf,
} from '../call-graph.ts';
import { type Grouping, nodeOf, type ViewNode } from '../view.ts';
import { MODES, type Mode } from '../view-options.ts';

export interface Entry {
  mode: Mode;
  node: ViewNode;
  /** The namespace of a class, or the class of a method. */
  parent: Entry | undefined;
  /** The number of calls into and out of it. */
  calls: number;
  declared?: DeclaredFunction;
  isExternal?: boolean;
}

export class Catalog {
  private readonly byKey = new Map<string, Entry>();
  /** Sorted by number of calls, highest first. */
  private readonly entries: Entry[];

  constructor(
    readonly graph: CallGraph,
    private readonly namespaceDepth: Grouping['namespaceDepth'],
  ) {
    for (const declared of graph.declarations) this.add(declared).declared = declared;
    for (const edge of graph.edges) {
      const ends = edge.unresolved ? [callerOf(edge)] : [callerOf(edge), calleeOf(edge)];
      for (const end of ends) for (const entry of ancestryOf(this.add(end))) entry.calls++;
      if (!edge.external || edge.unresolved) continue;
      for (const entry of ancestryOf(this.add(calleeOf(edge)))) entry.isExternal = true;
    }
    this.entries = [...this.byKey.values()].sort((first, second) => second.calls - first.calls);
  }

  find(mode: Mode, name: string): Entry | undefined {
    return this.byKey.get(`${mode} ${name}`) ?? this.functionNamed(name);
  }

  inside(parent: Entry): Entry[] {
    return this.entries.filter((entry) => entry.parent === parent);
  }

  overriddenBy({ declared }: Entry): Entry[] {
    return (declared?.overrides ?? []).flatMap(
      (owner) =>
        this.find('method', nameOf({ class: owner, member: declared?.member ?? '' })) ?? [],
    );
  }

  overriding(entry: Entry): Entry[] {
    return this.entries.filter((other) => this.overriddenBy(other).includes(entry));
  }

  /**
   * The entries whose name contains every word of the query. Names that end with the last word come
   * first.
   */
  search(query: string): Entry[] {
    const words = query.toLowerCase().replace(/^\\/, '').split(/\s+/).filter(Boolean);
    const last = words.at(-1);
    if (!last) return [];
    const rankOf = ({ node, mode }: Entry) => {
      const name = `\\${node.name.toLowerCase().replace(/\(\)$/, '')}`;
      if (name.endsWith(`\\${last}`)) return 0;
      if (name.endsWith(`::${last}`)) return 1;
      return 2 + MODES.indexOf(mode) + (node.label.toLowerCase().includes(last) ? 0 : MODES.length);
    };
    return this.entries
      .filter(({ node }) => words.every((word) => node.name.toLowerCase().includes(word)))
      .map((entry) => ({ entry, rank: rankOf(entry) }))
      .sort((first, second) => first.rank - second.rank)
      .map(({ entry }) => entry);
  }

  /** A function has no class, so it is a node of its own in class mode too. */
  private functionNamed(name: string): Entry | undefined {
    const entry = this.byKey.get(`method ${name}`);
    return entry?.node.isFunction ? entry : undefined;
  }

  private add(end: Endpoint): Entry {
    let entry = this.byKey.get(`method ${nameOf(end)}`);
    if (entry) return entry;
    for (const mode of MODES.filter((mode) => mode !== 'class' || end.class !== '')) {
      const node = nodeOf(end, { mode, namespaceDepth: this.namespaceDepth });
      const key = `${mode} ${node.name}`;
      entry = this.byKey.get(key) ?? { mode, node, parent: entry, calls: 0 };
      this.byKey.set(key, entry);
    }
    return entry as Entry;
  }
}

/** The path down to an entry: its namespace, its class, and the entry itself. */
export function ancestryOf(entry: Entry | undefined): Entry[] {
  return entry ? [...ancestryOf(entry.parent), entry] : [];
}
