import type { State } from './state.ts';
import { nodeOf, trafficOf, type ViewNode, viewOf } from '../view.ts';
import type { CallEdge } from '../call-graph.ts';
import { DEFAULT_VIEW } from '../view-options.ts';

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
];
const OTHER = '#98a2b5';

export type Colors = (node: ViewNode) => string;

/** The busiest namespaces get a colour each, which they keep in every mode and under any filter. */
export function colorsFor(edges: CallEdge[], { namespaceDepth }: State): Colors {
  const options = { ...DEFAULT_VIEW, mode: 'namespace', namespaceDepth } as const;
  const ranked = [...trafficOf(viewOf(edges, options)).keys()]
    .map(({ name }) => name)
    .filter((name) => !name.startsWith('('));
  return ({ namespace }) => {
    const group = nodeOf({ class: `${namespace}\\_`, member: '' }, options).name;
    return PALETTE[ranked.indexOf(group)] ?? OTHER;
  };
}
