/**
 * Gives two nodes the same leader if each leads to the other (Kosaraju's algorithm). It uses no
 * recursion, since a chain of calls can be any length.
 */
export function componentsOf<Node>(
  nodes: readonly Node[],
  successorsOf: (node: Node) => Node[],
): Map<Node, Node> {
  const predecessors = new Map(nodes.map((node) => [node, [] as Node[]]));
  for (const node of nodes) {
    for (const next of successorsOf(node)) predecessors.get(next)?.push(node);
  }
  const leaders = new Map<Node, Node>();
  for (const leader of finishingOrder(nodes, successorsOf).reverse()) {
    const pending = [leader];
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      if (leaders.has(node)) continue;
      leaders.set(node, leader);
      for (const previous of predecessors.get(node) ?? []) pending.push(previous);
    }
  }
  return leaders;
}

/** The order in which a depth-first search is done with each node. */
function finishingOrder<Node>(nodes: readonly Node[], successorsOf: (node: Node) => Node[]) {
  const finished: Node[] = [];
  const seen = new Set<Node>();
  const pending = nodes.map((node) => ({ node, isDone: false }));
  for (let step = pending.pop(); step; step = pending.pop()) {
    const { node, isDone } = step;
    if (isDone) finished.push(node);
    if (seen.has(node)) continue;
    seen.add(node);
    pending.push({ node, isDone: true });
    for (const next of successorsOf(node)) pending.push({ node: next, isDone: false });
  }
  return finished;
}
