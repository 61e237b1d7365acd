/**
 * What `phplx graph` shows: the calls of a project, as callgraph.json, a tree, a picture or a page.
 */

export type { CallGraph, End } from './call-graph.ts';
export { placeOf } from './call-graph.ts';
export type { Branch } from './call-tree.ts';
export { CallTrees } from './call-tree.ts';
export { formatDot } from './dot.ts';
export { callGraphOf } from './from-index.ts';
export { formatHtml } from './html.ts';
export { formatJson, parseCallGraph } from './json.ts';
export { formatSvg } from './svg.ts';
export { busiest, viewOf } from './view.ts';
export type { ViewOptions } from './view-options.ts';
export { countOf, DEFAULT_VIEW, isPattern, MODES } from './view-options.ts';
