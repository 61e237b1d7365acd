/** The files that `phplx graph` writes. */
import { extname, resolve } from 'node:path';
import {
  DEFAULT_VIEW,
  formatDot,
  formatHtml,
  formatJson,
  keepBusiestNodes,
  type ViewOptions,
  viewOf,
} from '#call-graph';
import { UsageError } from '#project';
import { plural } from '#report';
import { GRAPH_FORMATS, type GraphFlags, type GraphFormat } from './graph-flags.ts';
import type { LoadedGraph } from './graph-source.ts';
import { writeNamedFile } from './write-file.ts';

export interface Output {
  format: GraphFormat;
  path: string;
}

const STANDARD_OUTPUT = '-';
const FORMATS_BY_EXTENSION: Record<string, GraphFormat> = { gv: 'dot', htm: 'html' };
/** More than this cannot be read in one picture. */
const SVG_NODES = 60;

/** With no file named and no question asked, the output is callgraph.json. */
export function outputsOf(flags: GraphFlags): Output[] {
  const outputs = (['dot', 'svg', 'html'] as const).flatMap((format): Output[] => {
    const path = flags[format];
    return path === undefined ? [] : [{ format, path }];
  });
  const hasOtherOutput = outputs.length > 0 || (flags.callers ?? flags.callees) !== undefined;
  if (flags.output !== undefined || flags.format || !hasOtherOutput) {
    const format = flags.format ?? formatOfName(flags.output ?? STANDARD_OUTPUT);
    outputs.unshift({ format, path: flags.output ?? `callgraph.${format}` });
  }
  for (const [index, { path }] of outputs.entries()) {
    const isSame = (other?: string) => other !== undefined && resolve(other) === resolve(path);
    if (extname(path) === '.php')
      throw new UsageError(`${path} is code; name a file for the graph.`);
    if (isSame(flags.input))
      throw new UsageError(`${path} is the input. Say what to write, such as --html graph.html.`);
    if (outputs.slice(0, index).some((other) => isSame(other.path)))
      throw new UsageError(`${path} is named for two outputs.`);
  }
  return outputs;
}

function formatOfName(path: string): GraphFormat {
  const ending = extname(path).slice(1).toLowerCase() || 'json';
  const format = GRAPH_FORMATS.find(
    (each) => each === ending || each === FORMATS_BY_EXTENSION[ending],
  );
  if (format) return format;
  throw new UsageError(
    `${path}: its ending is none of ${GRAPH_FORMATS.join(', ')}. Change it, or give --format.`,
  );
}

/** Gives a line for the summary. */
export async function writeOutput(
  { format, path }: Output,
  graph: LoadedGraph,
  view: Partial<ViewOptions>,
): Promise<string> {
  const { text, summary } = await render(format, graph, view);
  if (path === STANDARD_OUTPUT) {
    process.stdout.write(text);
    return `Printed ${summary}.`;
  }
  writeNamedFile(path, text);
  return `Wrote ${path}: ${summary}.`;
}

async function render(format: GraphFormat, graph: LoadedGraph, view: Partial<ViewOptions>) {
  const { edges, declarations, title } = graph;
  if (format === 'json' || format === 'html') {
    const unresolved = edges.filter((edge) => edge.unresolved).length;
    return {
      text:
        format === 'json' ? formatJson(graph) : formatHtml({ edges, declarations, title, view }),
      summary: `${plural(edges.length, 'call')}, ${unresolved} unresolved`,
    };
  }
  const options = { ...DEFAULT_VIEW, ...(format === 'svg' && { maxNodes: SVG_NODES }), ...view };
  const whole = viewOf(edges, options);
  const shown = keepBusiestNodes(whole, options.maxNodes);
  const cut = shown === whole ? '' : ` (the busiest of ${whole.nodes.length}; see --max-nodes)`;
  const draw = format === 'dot' ? formatDot : (await import('#call-graph')).formatSvg;
  return {
    text: await draw(shown),
    summary: `${plural(shown.nodes.length, 'node')}${cut} and ${plural(shown.links.length, 'link')}`,
  };
}
