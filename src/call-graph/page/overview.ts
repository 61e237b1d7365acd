/** Lays out the whole view with a force simulation. The same view always gives the same picture. */
import { forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY } from 'd3-force';
import { callCountsOf, keepBusiestNodes, type View } from '../view.ts';
import { formatCount } from './dom.ts';
import { labelsFor, widthOf } from './labels.ts';
import type { Arrow, PlacedNode, Scene } from './scene.ts';

const MAX_STEPS = 300;
/** These two limits keep the browser from freezing on a large graph. */
const MAX_NODES = 2000;
const MAX_NODE_STEPS = 100_000;
const SCREEN_HEIGHT = 620;
/**
 * Labels and screens are both wider than tall, so the finished layout is stretched sideways by this
 * factor.
 */
const STRETCH = 1.5;

export function overviewOf(whole: View, maxNodes: number): Scene {
  const view = keepBusiestNodes(whole, Math.min(maxNodes, MAX_NODES));
  const callCounts = callCountsOf(whole);
  const [most = 1] = callCounts.values();
  const labelOf = labelsFor(view.nodes);
  const placedNodes = new Map(
    view.nodes.map((node) => {
      const size = 12 + 40 * Math.sqrt((callCounts.get(node) ?? 0) / Math.max(most, 20));
      // With NaN, d3-force chooses the starting position.
      const place = { x: Number.NaN, y: Number.NaN };
      const placed: PlacedNode = {
        id: node.name,
        node,
        label: labelOf(node),
        role: 'overview',
        size,
        height: size,
        ...place,
      };
      return [node, placed];
    }),
  );
  const arrows = view.links.map((link) => ({
    source: placedNodes.get(link.from) as PlacedNode,
    target: placedNodes.get(link.to) as PlacedNode,
    link,
  }));
  arrange([...placedNodes.values()], arrows);
  return { placedNodes: [...placedNodes.values()], arrows, caption: captionOf(view, whole) };
}

function arrange(placedNodes: PlacedNode[], arrows: Arrow[]): void {
  const roomFor = ({ size, label }: PlacedNode) =>
    Math.max(size / 2 + 12 + 9 * label.split('\n').length, (widthOf(label) + 20) / 2 / STRETCH);
  const springs = forceLink<PlacedNode, Arrow>(arrows).distance(90);
  // A link with many calls pulls harder. d3's default already weakens the links of a busy node.
  const defaultStrength = springs.strength();
  springs.strength((arrow, ...rest) =>
    Math.min(1, (defaultStrength(arrow, ...rest) * Math.log2(1 + arrow.link.calls.length)) / 3),
  );
  // Nodes without links need more gravity, or they drift off the screen.
  const linked = new Set(arrows.flatMap(({ source, target }) => [source, target]));
  const gravityOf = (placed: PlacedNode) => (linked.has(placed) ? 0.13 : 0.24);
  const steps = Math.min(MAX_STEPS, MAX_NODE_STEPS / placedNodes.length);
  forceSimulation(placedNodes)
    .alphaDecay(1 - 0.001 ** (1 / steps))
    .force('springs', springs)
    .force('charge', forceManyBody().strength(-320))
    .force('room', forceCollide(roomFor).iterations(3))
    .force('x', forceX<PlacedNode>().strength(gravityOf))
    .force('y', forceY<PlacedNode>().strength(gravityOf))
    .stop()
    .tick(steps);
  const spread = spreadOf(placedNodes);
  for (const placed of placedNodes)
    Object.assign(placed, { x: placed.x * spread * STRETCH, y: placed.y * spread });
}

/** The factor by which to enlarge a layout that would leave much of the screen empty. */
function spreadOf(placedNodes: PlacedNode[]): number {
  const heights = placedNodes.map(({ y }) => y);
  const height = Math.max(...heights) - Math.min(...heights);
  return Math.min(1.4, Math.max(1, SCREEN_HEIGHT / height));
}

function captionOf(view: View, whole: View): string {
  const [shown, all] = [view, whole].map(({ nodes }) => formatCount(nodes.length));
  const nodes = view === whole ? `Nodes: ${all}` : `Nodes: the busiest ${shown} of ${all}`;
  return `${nodes} · Links: ${formatCount(view.links.length)}`;
}
