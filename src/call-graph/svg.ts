import type { RenderOptions } from '@viz-js/viz';
import { importModule } from '#syntax';
import { formatDot } from './dot.ts';
import type { View } from './view.ts';

/**
 * With more links, Graphviz's layered `dot` layout is unreadable, so the force layout `sfdp` is
 * used.
 */
const MAX_RANKED_LINKS = 150;
/** With more nodes, removing overlaps by `voronoi` takes minutes. */
const MAX_PACKED_NODES = 200;

export async function formatSvg(view: View): Promise<string> {
  // Graphviz is over a megabyte, which every other command would load too.
  const { instance } = await importModule<typeof import('@viz-js/viz')>('@viz-js/viz');
  const graphviz = await instance();
  return graphviz.renderString(formatDot(view), { format: 'svg', ...layoutFor(view) });
}

function layoutFor({ nodes, links }: View): RenderOptions {
  if (links.length <= MAX_RANKED_LINKS) return { engine: 'dot' };
  const overlap = nodes.length > MAX_PACKED_NODES ? 'scale' : 'voronoi';
  return { engine: 'sfdp', graphAttributes: { overlap, sep: '+10', outputorder: 'edgesfirst' } };
}
