/** Who calls a method, or what it calls, level by level. */
import { nearest, UsageError } from '#project';
import {
  type CallEdge,
  type CallGraph,
  calleeOf,
  callerOf,
  type Endpoint,
  nameOf,
  splitName,
} from './call-graph.ts';

type Direction = 'callers' | 'callees';

export interface Branch {
  name: string;
  /** The calls between this method and its parent in the tree. */
  calls: CallEdge[];
  /**
   * Set if the calls go to a method that the parent overrides, such as an interface's: that
   * method's name.
   */
  through: string | undefined;
  /** The method appears elsewhere in the tree, and its branches are shown there. */
  isRepeated: boolean;
  branches: Branch[];
}

export class CallTrees {
  private readonly ends = new Map<string, Endpoint>();
  /**
   * Maps the lower-case name that was called, `\child::m`, to the method's declaration, `Base::m`.
   */
  private readonly inherited = new Map<string, string>();
  private readonly callsAt = new Map<string, CallEdge[]>();
  private readonly overridden = new Map<string, string[]>();

  constructor(
    private readonly graph: CallGraph,
    readonly direction: Direction,
  ) {
    for (const declared of graph.declarations) {
      const { member, overrides } = declared;
      this.ends.set(nameOf(declared), declared);
      if (direction === 'callees') continue;
      const names = overrides.map((owner) => nameOf({ class: owner, member }));
      this.overridden.set(nameOf(declared), names);
    }
    for (const edge of graph.edges) {
      for (const end of [callerOf(edge), calleeOf(edge)]) this.ends.set(nameOf(end), end);
      const called = nameOf({ class: edge.receiverClass, member: edge.calleeMember });
      this.inherited.set(`\\${called.toLowerCase()}`, nameOf(calleeOf(edge)));
      const near = nameOf(direction === 'callers' ? calleeOf(edge) : callerOf(edge));
      const calls = this.callsAt.get(near) ?? [];
      this.callsAt.set(near, calls);
      calls.push(edge);
    }
  }

  /**
   * Finds what a user means by `Class::method`, by a function, or by a class (all its methods). The
   * namespace is optional.
   */
  find(query: string): Endpoint[] {
    const wanted = query.replace(/^\\|\(\)$/g, '').replace('->', '::');
    const folded = wanted.toLowerCase();
    const ends = [...this.ends.values()];
    const inheritedMatches = [...this.inherited].filter(([name]) => name.endsWith(`\\${folded}`));
    const matchers: ((end: Endpoint) => boolean)[] = [
      (end) => spellingsOf(end).includes(folded),
      (end) => spellingsOf(end).some((spelling) => spelling.endsWith(`\\${folded}`)),
      (end) => inheritedMatches.some(([, declared]) => declared === nameOf(end)),
      (end) => end.member.toLowerCase() === folded,
    ];
    for (const matches of matchers) {
      const found = ends.filter(matches);
      if (found.length > 0) return found;
    }
    const meant = nearest(wanted, new Set(ends.flatMap(suggestionsOf)));
    const hint = meant ? `Did you mean "${meant}"?` : 'Give Class::method, a class or a function.';
    throw new UsageError(`the call graph has nothing named "${query}". ${hint}`);
  }

  /**
   * Builds the tree breadth first, so that each method is expanded where it is nearest to the root.
   */
  treeOf(end: Endpoint, depth: number): Branch {
    const root = branchOf(nameOf(end), undefined);
    const expanded = new Set<string>();
    let level = [root];
    for (let step = 0; step < depth && level.length > 0; step++) {
      for (const branch of level) {
        const branches = this.branchesOf(branch.name);
        branch.isRepeated = expanded.has(branch.name) && branches.length > 0;
        if (!branch.isRepeated) branch.branches = branches;
        expanded.add(branch.name);
      }
      level = level.flatMap(({ branches }) => branches);
    }
    return root;
  }

  /**
   * The calls that could also reach this method: they have its name, but their receiver's class is
   * unknown.
   */
  unresolvedCallsLike(end: Endpoint): CallEdge[] {
    if (this.direction === 'callees' || end.class === '') return [];
    const member = end.member.toLowerCase();
    return this.graph.edges
      .filter(({ unresolved, calleeClass }) => unresolved && ![end.class, ''].includes(calleeClass))
      .filter(({ calleeMember }) => calleeMember.toLowerCase() === member);
  }

  private branchesOf(name: string): Branch[] {
    return [name, ...(this.overridden.get(name) ?? [])].flatMap((named) => {
      const branches = new Map<string, Branch>();
      for (const edge of this.callsAt.get(named) ?? []) {
        const far = nameOf(this.direction === 'callers' ? callerOf(edge) : calleeOf(edge));
        const branch = branches.get(far) ?? branchOf(far, named === name ? undefined : named);
        branches.set(far, branch);
        branch.calls.push(edge);
      }
      return [...branches.values()];
    });
  }
}

function branchOf(name: string, through: string | undefined): Branch {
  return { name, calls: [], through, isRepeated: false, branches: [] };
}

function spellingsOf(end: Endpoint): string[] {
  return (end.class ? [nameOf(end), end.class] : [end.member]).map((name) => name.toLowerCase());
}

function suggestionsOf(end: Endpoint): string[] {
  const owner = end.class || end.member;
  const names = [owner, splitName(owner).short];
  return end.class ? [...names, ...names.map((name) => `${name}::${end.member}`)] : names;
}
