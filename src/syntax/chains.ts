/**
 * Fast ways up a chain such as `$a . $b . $c`, `$query->a()->b()` or `if … elseif … elseif`. Each
 * link is one more level of the tree, and generated code has thousands. Climbing from every node
 * through all its parents would take quadratic time.
 */
import type { Node, NodeKind } from './nodes.ts';

const LINKS = new Set<NodeKind>([
  'binary',
  'call',
  'methodCall',
  'staticCall',
  'propertyFetch',
  'indexFetch',
  'if',
]);

/** The top of a shorter chain is not cached, since climbing to it is just as fast. */
const LONG_CHAIN = 20;

export function isLink(kind: NodeKind): boolean {
  return LINKS.has(kind);
}

/**
 * The outermost link of the chain that a node is in: the whole `$a->b()->c()` for its `$a`. A node
 * in no chain is its own top. The answer is cached on the links of a long chain.
 */
export function topOfChain(node: Node): Node {
  let top = node;
  let length = 0;
  for (; !top.chainTop && top.parent && isLink(top.parent.kind); top = top.parent) length++;
  const last = top;
  top = last.chainTop ?? last;
  if (length < LONG_CHAIN) return top;
  for (let link = node; link !== last; link = link.parent as Node) link.chainTop = top;
  return top;
}

/**
 * The nearest ancestor that is not a link of a chain: the `return` for the `$a` of
 * `return $a->b()`.
 */
export function parentOutsideChain(node: Node): Node | undefined {
  return topOfChain(node).parent;
}
