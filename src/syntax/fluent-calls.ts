import type { MethodCall, Node, PropertyFetch } from './nodes.ts';

export type ChainLink = MethodCall | PropertyFetch;

/** The methods and properties that are chained on a value, in order. */
export function chainLinksAfter(value: Node): ChainLink[] {
  const links: ChainLink[] = [];
  for (let link = linkOn(value); link; link = linkOn(link)) links.push(link);
  return links;
}

/** The methods among them. */
export function callsChainedOn(value: Node): MethodCall[] {
  return chainLinksAfter(value).filter((link) => link.kind === 'methodCall');
}

function linkOn(node: Node): ChainLink | undefined {
  const { parent } = node;
  const isLink = parent?.kind === 'methodCall' || parent?.kind === 'propertyFetch';
  return isLink && parent.object === node ? parent : undefined;
}
