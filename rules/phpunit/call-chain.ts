import type { MethodCall, Node, PropertyFetch } from '#syntax';

export type Link = MethodCall | PropertyFetch;

/** The methods and properties that are chained on a value, in order. */
export function linksOn(value: Node): Link[] {
  const links: Link[] = [];
  for (let link = linkOn(value); link; link = linkOn(link)) links.push(link);
  return links;
}

/** The methods among them. */
export function chainOn(value: Node): MethodCall[] {
  return linksOn(value).filter((link) => link.kind === 'methodCall');
}

function linkOn(node: Node): Link | undefined {
  const { parent } = node;
  const isLink = parent?.kind === 'methodCall' || parent?.kind === 'propertyFetch';
  return isLink && parent.object === node ? parent : undefined;
}
