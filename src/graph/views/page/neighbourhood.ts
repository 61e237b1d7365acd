/** One node in the middle, its callers in columns to the left and its callees to the right. */
import type { Link, View, ViewNode } from '../view.ts';
import { type Arrow, LETTER_WIDTH, labelsFor, type Scene, type Spot } from './scene.ts';
import type { State } from './state.ts';

export type Side = 'caller' | 'callee';

const ROW_HEIGHT = 32;
const COLUMN_GAP = 130;
const TALLEST_COLUMN = 22;

export function farEnd(link: Link, side: Side): ViewNode {
  return side === 'caller' ? link.from : link.to;
}

function nearEnd(link: Link, side: Side): ViewNode {
  return side === 'caller' ? link.to : link.from;
}

/** The heaviest first. */
export function linksAt(view: View, nodes: readonly ViewNode[], side: Side): Link[] {
  return view.links
    .filter((link) => nodes.includes(nearEnd(link, side)))
    .sort((first, second) => second.calls.length - first.calls.length);
}

export function neighbourhoodOf(view: View, focus: ViewNode, state: State): Scene {
  const labelOf = labelsFor(view.nodes);
  const spotOf = (node: ViewNode, role: Spot['role']): Spot => {
    const label = labelOf(node);
    const size = label.length * LETTER_WIDTH + 24;
    return { id: `${role} ${node.name}`, node, label, role, size, x: 0, y: 0 };
  };
  const middle = spotOf(focus, 'focus');
  const [spots, arrows]: [Spot[], Arrow[]] = [[middle], []];
  const rows = Math.min(TALLEST_COLUMN, Math.ceil(state.maxNodes / 2 / state.depth));
  let isCut = false;
  for (const side of ['caller', 'callee'] as const) {
    const seen = new Set<ViewNode>();
    let column = [middle];
    for (let step = 0; step < state.depth && column.length > 0; step++) {
      const inner = column.map(({ node }) => node);
      const links = linksAt(view, inner, side).filter((link) => !seen.has(farEnd(link, side)));
      const found = [...new Set(links.map((link) => farEnd(link, side)))];
      const next = found.slice(0, rows).map((node) => spotOf(node, side));
      const joining = arrowsBetween(column, next, links, side);
      place(next, column, joining, side);
      for (const node of [...inner, ...found]) seen.add(node);
      isCut ||= found.length > rows;
      spots.push(...next);
      arrows.push(...joining);
      column = next;
    }
  }
  const limit = isCut ? ` · The ${rows} heaviest in a column` : '';
  return { spots, arrows, caption: `Callers on the left, callees on the right${limit}` };
}

function arrowsBetween(inner: Spot[], outer: Spot[], links: Link[], side: Side): Arrow[] {
  const [sources, targets] = side === 'caller' ? [outer, inner] : [inner, outer];
  return links.flatMap((link) => {
    const source = sources.find(({ node }) => node === link.from);
    const target = targets.find(({ node }) => node === link.to);
    return source && target ? { source, target, link } : [];
  });
}

/** Each node goes near the height of its heaviest link, so that few links cross. */
function place(outer: Spot[], inner: Spot[], arrows: Arrow[], side: Side): void {
  const heightOf = (spot: Spot) => {
    const arrow = arrows.find(({ source, target }) => source === spot || target === spot);
    return (side === 'caller' ? arrow?.target.y : arrow?.source.y) ?? 0;
  };
  const start = Math.max(...inner.map(({ x, size }) => Math.abs(x) + size / 2)) + COLUMN_GAP;
  outer.sort((first, second) => heightOf(first) - heightOf(second));
  for (const [row, spot] of outer.entries()) {
    spot.x = (start + spot.size / 2) * (side === 'caller' ? -1 : 1);
    spot.y = (row - (outer.length - 1) / 2) * ROW_HEIGHT;
  }
}
