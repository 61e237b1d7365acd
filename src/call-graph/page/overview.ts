/** The whole view, laid out by forces. The same view always gives the same picture. */
import { forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY } from 'd3-force';
import { busiest, trafficOf, type View } from '../view.ts';
import { formatCount } from './dom.ts';
import { labelsFor, widthOf } from './labels.ts';
import type { Arrow, Scene, Spot } from './scene.ts';

const MOST_STEPS = 300;
/** These two keep the page from freezing, whatever is asked of it. */
const MOST_NODES = 2000;
const MOST_NODE_STEPS = 100_000;
const SCREEN_HEIGHT = 620;
/** Labels are wide and so are screens: nodes are kept apart as circles, which are then stretched. */
const STRETCH = 1.5;

export function overviewOf(whole: View, maxNodes: number): Scene {
  const view = busiest(whole, Math.min(maxNodes, MOST_NODES));
  const traffic = trafficOf(whole);
  const [most = 1] = traffic.values();
  const labelOf = labelsFor(view.nodes);
  const spots = new Map(
    view.nodes.map((node) => {
      const size = 12 + 40 * Math.sqrt((traffic.get(node) ?? 0) / Math.max(most, 20));
      // The simulation gives a first place to what has none.
      const place = { x: Number.NaN, y: Number.NaN };
      const spot: Spot = {
        id: node.name,
        node,
        label: labelOf(node),
        role: 'overview',
        size,
        height: size,
        ...place,
      };
      return [node, spot];
    }),
  );
  const arrows = view.links.map((link) => ({
    source: spots.get(link.from) as Spot,
    target: spots.get(link.to) as Spot,
    link,
  }));
  arrange([...spots.values()], arrows);
  return { spots: [...spots.values()], arrows, caption: captionOf(view, whole) };
}

function arrange(spots: Spot[], arrows: Arrow[]): void {
  const roomFor = ({ size, label }: Spot) =>
    Math.max(size / 2 + 12 + 9 * label.split('\n').length, (widthOf(label) + 20) / 2 / STRETCH);
  const springs = forceLink<Spot, Arrow>(arrows).distance(90);
  // A heavy link pulls harder, on top of the default that spares a node with many links.
  const spared = springs.strength();
  springs.strength((arrow, ...rest) =>
    Math.min(1, (spared(arrow, ...rest) * Math.log2(1 + arrow.link.calls.length)) / 3),
  );
  // Nothing else keeps a node without links from drifting off.
  const linked = new Set(arrows.flatMap(({ source, target }) => [source, target]));
  const gravityOf = (spot: Spot) => (linked.has(spot) ? 0.13 : 0.24);
  const steps = Math.min(MOST_STEPS, MOST_NODE_STEPS / spots.length);
  forceSimulation(spots)
    .alphaDecay(1 - 0.001 ** (1 / steps))
    .force('springs', springs)
    .force('charge', forceManyBody().strength(-320))
    .force('room', forceCollide(roomFor).iterations(3))
    .force('x', forceX<Spot>().strength(gravityOf))
    .force('y', forceY<Spot>().strength(gravityOf))
    .stop()
    .tick(steps);
  const spread = spreadOf(spots);
  for (const spot of spots)
    Object.assign(spot, { x: spot.x * spread * STRETCH, y: spot.y * spread });
}

/** A graph that would leave much of the screen empty gets more air. */
function spreadOf(spots: Spot[]): number {
  const heights = spots.map(({ y }) => y);
  const height = Math.max(...heights) - Math.min(...heights);
  return Math.min(1.4, Math.max(1, SCREEN_HEIGHT / height));
}

function captionOf(view: View, whole: View): string {
  const [shown, all] = [view, whole].map(({ nodes }) => formatCount(nodes.length));
  const nodes = view === whole ? `Nodes: ${all}` : `Nodes: the busiest ${shown} of ${all}`;
  return `${nodes} · Links: ${formatCount(view.links.length)}`;
}
