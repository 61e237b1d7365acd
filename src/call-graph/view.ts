/** Groups calls into the nodes and links of a picture. Both the command and the page use it. */
import {
  type CallEdge,
  calleeOf,
  callerOf,
  type Endpoint,
  nameOf,
  splitName,
} from './call-graph.ts';
import { patternOf, type ViewOptions } from './view-options.ts';

export interface ViewNode {
  /** The full name, which is unique. */
  name: string;
  /** The name without its namespace. */
  label: string;
  namespace: string;
  isFunction: boolean;
}

export interface Link {
  from: ViewNode;
  to: ViewNode;
  /** The number of calls is the link's weight. */
  calls: CallEdge[];
}

export interface View {
  nodes: ViewNode[];
  links: Link[];
}

export type Grouping = Pick<ViewOptions, 'mode' | 'namespaceDepth'>;

const GLOBAL_NAMESPACE = '(global)';

export function nodeOf(end: Endpoint, { mode, namespaceDepth }: Grouping): ViewNode {
  const isFunction = end.class === '';
  const { namespace } = splitName(end.class || end.member);
  if (mode === 'namespace') {
    const name = namespace.split('\\').slice(0, namespaceDepth).join('\\') || GLOBAL_NAMESPACE;
    return { name, label: name, namespace: name, isFunction: false };
  }
  const name = mode === 'class' && !isFunction ? end.class : nameOf(end);
  const short = namespace === '' ? name : name.slice(namespace.length + 1);
  const label = short.replace(/(?<=@anonymous):.*#\d+/, '');
  return { name, label, namespace, isFunction };
}

/** Applies every option except `maxNodes`, which is left to `keepBusiestNodes`. */
export function viewOf(edges: readonly CallEdge[], options: ViewOptions): View {
  const nodes = new Map<string, ViewNode>();
  const nodeAt = (end: Endpoint) => {
    const node = nodeOf(end, options);
    return getOrAdd(nodes, node.name, node);
  };
  const links = new Map<string, Link>();
  for (const edge of edges.filter(callFilter(options))) {
    const [from, to] = [nodeAt(callerOf(edge)), nodeAt(calleeOf(edge))];
    getOrAdd(links, `${from.name}\0${to.name}`, { from, to, calls: [] }).calls.push(edge);
  }
  const kept = [...links.values()].filter(linkFilter(options));
  // Show that a method is recursive, but not that a class calls itself: nearly every class does.
  const drawn = kept.filter(({ from, to }) => from !== to || options.mode === 'method');
  // A class that calls only itself still gets a node, unless `minEdgeWeight` is set.
  const ends = (options.minEdgeWeight > 1 ? drawn : kept).flatMap(({ from, to }) => [from, to]);
  return { nodes: [...new Set(ends)], links: drawn };
}

function getOrAdd<Value>(known: Map<string, Value>, key: string, fresh: Value): Value {
  if (!known.has(key)) known.set(key, fresh);
  return known.get(key) as Value;
}

function callFilter(options: ViewOptions): (edge: CallEdge) => boolean {
  const prefixes = options.ns
    .split(',')
    .map((name) => name.trim().replace(/^\\+|\\+$/g, ''))
    .filter(Boolean)
    .map((name) => `${name.toLowerCase()}\\`);
  const isInside = (end: Endpoint) =>
    prefixes.some((prefix) => `${end.class || end.member}\\`.toLowerCase().startsWith(prefix));
  return (edge) => {
    if (edge.unresolved && !options.unresolved) return false;
    if (edge.external && !options.external) return false;
    if (!options.includeFunctions && !(edge.callerClass && edge.calleeClass)) return false;
    if (prefixes.length === 0) return true;
    const ends = [callerOf(edge), calleeOf(edge)];
    return options.strictNamespaces ? ends.every(isInside) : ends.some(isInside);
  };
}

function linkFilter(options: ViewOptions): (link: Link) => boolean {
  const [include, exclude] = [patternOf(options.include), patternOf(options.exclude)];
  return ({ from, to, calls }) => {
    const touches = (pattern: RegExp) => pattern.test(from.name) || pattern.test(to.name);
    const isWanted = (!include || touches(include)) && !(exclude && touches(exclude));
    return isWanted && calls.length >= options.minEdgeWeight;
  };
}

/** The number of calls into and out of each node, highest first. */
export function callCountsOf({ nodes, links }: View): Map<ViewNode, number> {
  const callCounts = new Map(nodes.map((node) => [node, 0]));
  for (const { from, to, calls } of links) {
    for (const node of [from, to]) callCounts.set(node, (callCounts.get(node) ?? 0) + calls.length);
  }
  return new Map([...callCounts].sort(([, first], [, second]) => second - first));
}

export function keepBusiestNodes(view: View, maxNodes: number): View {
  if (view.nodes.length <= maxNodes) return view;
  const kept = new Set([...callCountsOf(view).keys()].slice(0, maxNodes));
  const links = view.links.filter(({ from, to }) => kept.has(from) && kept.has(to));
  return { nodes: [...kept], links };
}

export function isUnresolved({ calls }: Link): boolean {
  return calls.every((call) => call.unresolved);
}

/**
 * The width of a link's line. It is logarithmic, so that a thousand calls do not hide the other
 * links.
 */
export function thicknessOf({ calls }: Link): number {
  return Math.round(10 + 5 * Math.log2(calls.length)) / 10;
}
