/** The labels of the nodes on the canvas. */
import type { ViewNode } from '../view.ts';
import { element } from './dom.ts';

export const FONT_SIZE = 13;
const LONGEST_LINE = 34;

const measuringContext = element('canvas').getContext('2d') as CanvasRenderingContext2D;
measuringContext.font = `${FONT_SIZE}px ${getComputedStyle(document.body).fontFamily}`;

/**
 * Gives each node the shortest label that tells it apart from the others. A method goes on a line
 * below its class.
 */
export function labelsFor(nodes: readonly ViewNode[]): (node: ViewNode) => string {
  const vendor = sharedVendorOf(nodes);
  return (node) => {
    const { name, label, namespace } = node;
    if (name === namespace)
      return shortened(name.slice(name.startsWith(vendor) ? vendor.length : 0));
    const sameLabel = nodes.filter((other) => other.label === label && other.name !== name);
    const parts = namespace.split('\\');
    const isOwn = (part: string) =>
      sameLabel.every((other) => !other.namespace.split('\\').includes(part));
    const mark = sameLabel.length > 0 ? parts.findLast(isOwn) : '';
    const [owner, ...member] = label.split('::');
    return [mark ? `${owner} (${mark})` : `${owner}`, ...member].map(shortened).join('\n');
  };
}

export function widthOf(label: string): number {
  return Math.max(...label.split('\n').map((line) => measuringContext.measureText(line).width));
}

/** The vendor prefix, such as `App\`, if more than half of the nodes share it. */
function sharedVendorOf(nodes: readonly ViewNode[]): string {
  const starts = nodes.map(({ name }) => name.slice(0, name.indexOf('\\') + 1));
  const isShared = (start: string) =>
    starts.filter((each) => each === start).length > starts.length / 2;
  return [...new Set(starts)].find(isShared) ?? '';
}

function shortened(line: string): string {
  return line.length > LONGEST_LINE
    ? `${line.slice(0, 12)}…${line.slice(13 - LONGEST_LINE)}`
    : line;
}
