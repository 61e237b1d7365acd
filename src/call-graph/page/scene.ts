/** What the canvas draws: nodes with their places, and the links between them. */
import type { Link, ViewNode } from '../view.ts';

export interface PlacedNode {
  id: string;
  node: ViewNode;
  label: string;
  role: 'overview' | 'focus' | 'caller' | 'callee';
  /** The node's width. */
  size: number;
  height: number;
  x: number;
  y: number;
}

export interface Arrow {
  source: PlacedNode;
  target: PlacedNode;
  link: Link;
}

export interface Scene {
  placedNodes: PlacedNode[];
  arrows: Arrow[];
  /** Says how much of the whole graph is shown. */
  caption: string;
}
