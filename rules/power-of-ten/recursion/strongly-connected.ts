/**
 * Maps each node to a representative of its strongly connected component, by Kosaraju's algorithm.
 * Two nodes get the same one if each can be reached from the other, that is, if they lie on a
 * cycle. It uses a stack in place of recursion, since a chain of calls can be of any length.
 */
export function stronglyConnectedComponents<Node>(
  nodes: readonly Node[],
  successorsOf: (node: Node) => Node[],
): Map<Node, Node> {
  const predecessors = new Map(nodes.map((node) => [node, [] as Node[]]));
  for (const node of nodes) {
    for (const next of successorsOf(node)) predecessors.get(next)?.push(node);
  }
  const representatives = new Map<Node, Node>();
  for (const representative of finishingOrder(nodes, successorsOf).reverse()) {
    const pending = [representative];
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      if (representatives.has(node)) continue;
      representatives.set(node, representative);
      for (const previous of predecessors.get(node) ?? []) pending.push(previous);
    }
  }
  return representatives;
}

/** The nodes in the order in which a depth-first search finishes with them. */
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
