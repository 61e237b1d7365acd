/**
 * What `phplx graph` shows: the calls of a project, as callgraph.json, a tree, a picture or a page.
 */

export type { CallGraph, Endpoint } from './call-graph.ts';
export { placeOf } from './call-graph.ts';
export type { Branch } from './call-tree.ts';
export { CallTrees } from './call-tree.ts';
export { formatDot } from './dot.ts';
export { callGraphOf } from './from-uses.ts';
export { formatHtml } from './html.ts';
export { formatJson, parseCallGraph } from './json.ts';
export { formatSvg } from './svg.ts';
export { keepBusiestNodes, viewOf } from './view.ts';
export type { ViewOptions } from './view-options.ts';
export { DEFAULT_VIEW, isValidPattern, MODES, parsePositiveInteger } from './view-options.ts';
