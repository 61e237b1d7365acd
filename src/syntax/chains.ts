/** Operators, calls and `elseif` can follow each other without limit, and the tree is then as deep. */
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

/** A shorter chain is climbed as fast as it is looked up. */
const LONG_CHAIN = 20;

export function isLink(kind: NodeKind): boolean {
  return LINKS.has(kind);
}

/** The outermost link above a node, or the node itself. A long chain is climbed only once. */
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

/** The nearest node above that is no link of a chain. */
export function parentOutsideChain(node: Node): Node | undefined {
  return topOfChain(node).parent;
}
