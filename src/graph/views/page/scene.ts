/** What the canvas draws: nodes with their places, and the links between them. */
import type { Link, ViewNode } from '../view.ts';

export interface Spot {
  id: string;
  node: ViewNode;
  label: string;
  role: 'overview' | 'focus' | 'caller' | 'callee';
  size: number;
  x: number;
  y: number;
}

export interface Arrow {
  source: Spot;
  target: Spot;
  link: Link;
}

export interface Scene {
  spots: Spot[];
  arrows: Arrow[];
  /** Says how much of the whole this is. */
  caption: string;
}

export const LETTER_WIDTH = 7;
const LONGEST_LABEL = 46;

/** Namespaces drop the vendor's name that most of them start with. */
export function labelsFor(nodes: readonly ViewNode[]): (node: ViewNode) => string {
  const namespaces = nodes.filter(({ name, namespace }) => name === namespace);
  const shared = namespaces
    .map(({ name }) => name.slice(0, name.indexOf('\\') + 1))
    .find((start) => {
      const sharing = namespaces.filter(({ name }) => start && name.startsWith(start));
      return sharing.length > namespaces.length / 2;
    });
  return ({ label }) => {
    const short = shared && label.startsWith(shared) ? label.slice(shared.length) : label;
    return short.length > LONGEST_LABEL ? `…${short.slice(1 - LONGEST_LABEL)}` : short;
  };
}
