/** Fluent chains, such as `expect($a)->not->toBeNull()`. */

import type { MethodCall, Node, PropertyFetch } from './nodes.ts';

/** One `->method()` or `->property` of a chain. */
export type ChainLink = MethodCall | PropertyFetch;

/** The links that follow an expression, in order: `->not` and `->toBeNull()` for `expect($a)`. */
export function chainLinksAfter(value: Node): ChainLink[] {
  const links: ChainLink[] = [];
  for (let link = nextLinkAfter(value); link; link = nextLinkAfter(link)) links.push(link);
  return links;
}

/** The method calls that follow an expression, in order, without the property fetches. */
export function callsChainedOn(value: Node): MethodCall[] {
  return chainLinksAfter(value).filter((link) => link.kind === 'methodCall');
}

function nextLinkAfter(node: Node): ChainLink | undefined {
  const { parent } = node;
  const isLink = parent?.kind === 'methodCall' || parent?.kind === 'propertyFetch';
  return isLink && parent.object === node ? parent : undefined;
}
