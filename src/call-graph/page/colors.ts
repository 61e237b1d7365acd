import type { CallEdge } from '../call-graph.ts';
import { callCountsOf, nodeOf, type ViewNode, viewOf } from '../view.ts';
import { DEFAULT_VIEW } from '../view-options.ts';
import type { State } from './state.ts';

const PALETTE = [
  '#5b6ee1',
  '#e8873a',
  '#2fa58d',
  '#d9558a',
  '#9163d6',
  '#3b9fd9',
  '#d4a72c',
  '#69a83f',
  '#d65548',
  '#a9795a',
  '#27b3c2',
  '#c262c9',
];
const OTHER = '#98a2b5';

export type Colors = (node: ViewNode) => string;

/** A namespace keeps its colour in every mode and under any filter. Libraries are grey. */
export function colorsFor(edges: CallEdge[], { namespaceDepth }: State): Colors {
  const options = { ...DEFAULT_VIEW, mode: 'namespace', namespaceDepth } as const;
  const own = viewOf(edges, { ...options, external: false, unresolved: false });
  const ranked = [...callCountsOf(own).keys()].map(({ name }) => name);
  return ({ namespace }) => {
    const group = nodeOf({ class: `${namespace}\\_`, member: '' }, options).name;
    return PALETTE[ranked.indexOf(group) % PALETTE.length] ?? OTHER;
  };
}
