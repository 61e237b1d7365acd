import { instance } from '@viz-js/viz';
import { formatDot } from './dot.ts';
import type { View } from './view.ts';

/** Beyond this, putting the nodes in ranks takes minutes, and a layout by forces stands in. */
const MOST_RANKED_LINKS = 400;

export async function formatSvg(view: View): Promise<string> {
  const graphviz = await instance();
  const byForces = {
    engine: 'sfdp',
    graphAttributes: { overlap: 'scale', outputorder: 'edgesfirst' },
  };
  const layout = view.links.length > MOST_RANKED_LINKS ? byForces : { engine: 'dot' };
  return graphviz.renderString(formatDot(view), { format: 'svg', ...layout });
}
