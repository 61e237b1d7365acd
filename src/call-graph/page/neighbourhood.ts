/** One node in the middle, its callers in columns to the left and its callees to the right. */
import type { Link, View, ViewNode } from '../view.ts';
import { labelsFor, widthOf } from './labels.ts';
import type { Arrow, PlacedNode, Scene } from './scene.ts';
import type { State } from './state.ts';

const SIDES = ['caller', 'callee'] as const;
export type Side = (typeof SIDES)[number];

const ROW_GAP = 7;
const COLUMN_GAP = 90;
const TALLEST_COLUMN = 760;

export function farEnd(link: Link, side: Side): ViewNode {
  return side === 'caller' ? link.from : link.to;
}

function nearEnd(link: Link, side: Side): ViewNode {
  return side === 'caller' ? link.to : link.from;
}

/** The links from these nodes to their callers or callees, those with the most calls first. */
export function linksAt(view: View, nodes: readonly ViewNode[], side: Side): Link[] {
  return view.links
    .filter((link) => nodes.includes(nearEnd(link, side)))
    .sort((first, second) => second.calls.length - first.calls.length);
}

interface Column {
  nodes: ViewNode[];
  /** The links between this column and the previous one. */
  links: Link[];
  isCut: boolean;
}

export function neighbourhoodOf(view: View, focus: ViewNode, state: State): Scene {
  const hasTwoLines = state.mode === 'method';
  const height = hasTwoLines ? 38 : 24;
  const fitting = Math.floor(TALLEST_COLUMN / (height + ROW_GAP));
  const rows = Math.min(fitting, Math.ceil(state.maxNodes / 2));
  const sides = SIDES.map((side) => ({
    side,
    columns: columnsOf(view, focus, side, state.depth, rows),
  }));
  const columns = sides.flatMap((each) => each.columns);
  const labelOf = labelsFor([focus, ...columns.flatMap(({ nodes }) => nodes)]);
  const placedNodesOf = (nodes: ViewNode[], role: PlacedNode['role']): PlacedNode[] => {
    const size = Math.max(...nodes.map((node) => widthOf(labelOf(node)))) + 20;
    const shared = { role, size, height, x: 0, y: 0 };
    return nodes.map((node) => ({
      id: `${role} ${node.name}`,
      node,
      label: labelOf(node),
      ...shared,
    }));
  };

  const middle = placedNodesOf([focus], 'focus');
  const limit = columns.some(({ isCut }) => isCut) ? ` · The ${rows} heaviest in a column` : '';
  const caption = `Callers on the left, callees on the right${limit}`;
  const scene: Scene = { placedNodes: [...middle], arrows: [], caption };
  for (const { side, columns } of sides) {
    let inner = middle;
    for (const { nodes, links } of columns) {
      const outer = placedNodesOf(nodes, side);
      const arrows = arrowsBetween(inner, outer, links, side);
      place(outer, inner, arrows, side);
      scene.placedNodes.push(...outer);
      scene.arrows.push(...arrows);
      inner = outer;
    }
  }
  return scene;
}

/**
 * Builds the columns from the focus outward. Each node goes into the first column that reaches it.
 */
function columnsOf(view: View, focus: ViewNode, side: Side, depth: number, rows: number): Column[] {
  const columns: Column[] = [];
  const seen = new Set<ViewNode>();
  let inner = [focus];
  while (columns.length < depth) {
    const links = linksAt(view, inner, side).filter((link) => !seen.has(farEnd(link, side)));
    const found = [...new Set(links.map((link) => farEnd(link, side)))];
    if (found.length === 0) break;
    for (const node of [...inner, ...found]) seen.add(node);
    inner = found.slice(0, rows);
    columns.push({ nodes: inner, links, isCut: found.length > rows });
  }
  return columns;
}

function arrowsBetween(
  inner: PlacedNode[],
  outer: PlacedNode[],
  links: Link[],
  side: Side,
): Arrow[] {
  const [sources, targets] = side === 'caller' ? [outer, inner] : [inner, outer];
  return links.flatMap((link) => {
    const source = sources.find(({ node }) => node === link.from);
    const target = targets.find(({ node }) => node === link.to);
    return source && target ? { source, target, link } : [];
  });
}

/**
 * Sorts a column so that each node is near the height of its strongest link, which keeps crossings
 * few.
 */
function place(outer: PlacedNode[], inner: PlacedNode[], arrows: Arrow[], side: Side): void {
  const heightOf = (placed: PlacedNode) => {
    const arrow = arrows.find(({ source, target }) => source === placed || target === placed);
    return (side === 'caller' ? arrow?.target.y : arrow?.source.y) ?? 0;
  };
  const start = Math.max(...inner.map(({ x, size }) => Math.abs(x) + size / 2)) + COLUMN_GAP;
  outer.sort((first, second) => heightOf(first) - heightOf(second));
  for (const [row, placed] of outer.entries()) {
    placed.x = (start + placed.size / 2) * (side === 'caller' ? -1 : 1);
    placed.y = (row - (outer.length - 1) / 2) * (placed.height + ROW_GAP);
  }
}
