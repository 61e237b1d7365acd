/** Writes a view of the graph in Graphviz's DOT language. */
import { isUnresolved, type Link, thicknessOf, type View, type ViewNode } from './view.ts';

const STYLE = [
  // Without `newrank`, Graphviz fails on some cycles between clusters.
  'graph [rankdir=LR, newrank=true, pad=0.3, ranksep=0.7];',
  'graph [fontname="Helvetica", fontsize=11, fontcolor="#5b6475"];',
  'node [shape=box, style="rounded,filled", fillcolor="#eef2ff", color="#6474d6", fontname="Helvetica", fontsize=11, height=0.32];',
  'edge [color="#7c869acc", arrowsize=0.6, fontname="Helvetica", fontsize=9, fontcolor="#5b6475"];',
];

export function formatDot({ nodes, links }: View): string {
  const groups = new Map<string, ViewNode[]>();
  for (const node of nodes) {
    const namespace = node.label === node.name ? '' : node.namespace;
    if (!groups.get(namespace)?.push(node)) groups.set(namespace, [node]);
  }
  const lines = [...STYLE, ...[...groups].flatMap(formatGroup), ...links.map(formatLink)];
  return `digraph CallGraph {\n${lines.map((line) => `  ${line}\n`).join('')}}\n`;
}

function formatGroup([namespace, nodes]: [string, ViewNode[]], index: number): string[] {
  const lines = nodes.map(formatNode);
  if (namespace === '') return lines;
  const style = `graph [label=${quote(namespace)}, style=rounded, color="#d5d9e3"];`;
  return [`subgraph cluster_${index} {`, ...[style, ...lines].map((line) => `  ${line}`), '}'];
}

function formatNode({ name, label, isFunction }: ViewNode): string {
  const style = isFunction ? ', fillcolor="#fdf5e6", color="#b98a2f"' : '';
  return `${quote(name)} [label=${quote(label)}${style}];`;
}

function formatLink(link: Link): string {
  const weight = link.calls.length;
  const attributes = [
    `penwidth=${thicknessOf(link)}`,
    ...(weight > 1 ? [`label="${weight}"`] : []),
    ...(isUnresolved(link) ? ['style=dashed', 'color="#c0654a"'] : []),
  ];
  return `${quote(link.from.name)} -> ${quote(link.to.name)} [${attributes.join(', ')}];`;
}

/** Graphviz would decode `&amp;` in a label, and would copy a control character into the SVG. */
function quote(text: string): string {
  const escaped = text
    .replace(/["\\]/g, '\\$&')
    .replaceAll('&', '&amp;')
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd');
  return `"${escaped}"`;
}
