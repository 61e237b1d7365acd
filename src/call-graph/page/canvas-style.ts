import type { EdgeSingular, StylesheetJson } from 'cytoscape';
import { FONT_SIZE } from './labels.ts';

/** The canvas takes its colours from the page, which follows the system's light or dark theme. */
export function canvasStyle(): StylesheetJson {
  const page = getComputedStyle(document.body);
  const color = (name: string) => page.getPropertyValue(`--${name}`).trim();
  const lineColors = (name: string) => ({
    'line-color': color(name),
    'target-arrow-color': color(name),
  });
  return [
    {
      selector: 'node',
      style: {
        label: 'data(label)',
        width: 'data(size)',
        color: color('ink'),
        'background-color': 'data(color)',
        'font-family': page.fontFamily,
        'font-size': FONT_SIZE,
        'text-wrap': 'wrap',
        'line-height': 1.15,
        height: 'data(height)',
        'overlay-opacity': 0,
      },
    },
    {
      selector: 'node.overview',
      style: {
        'border-width': 2,
        'border-color': color('canvas'),
        'text-valign': 'bottom',
        'text-margin-y': 3,
        'text-outline-color': color('canvas'),
        'text-outline-width': 2.5,
        'text-events': 'yes',
        'min-zoomed-font-size': 5,
      },
    },
    {
      selector: 'node.caller, node.callee, node.focus',
      style: {
        shape: 'round-rectangle',

        'text-valign': 'center',
        'background-opacity': 0.14,
        'border-width': 1,
        'border-color': 'data(color)',
      },
    },
    {
      selector: 'node.focus',
      style: { padding: '5px', 'border-width': 2.5, 'background-opacity': 0.26 },
    },
    {
      selector: 'edge',
      style: {
        width: 'data(width)',
        opacity: (edge: EdgeSingular) => edge.data('opacity'),
        events: 'no',
        'curve-style': 'bezier',
        'control-point-step-size': 16,
        'line-color': 'data(color)',
        'target-arrow-color': 'data(color)',
        'target-arrow-shape': 'triangle',
        'arrow-scale': 0.8,
      },
    },
    {
      selector: 'edge.columns',
      style: {
        opacity: 0.6,
        'curve-style': 'unbundled-bezier',
        // Cytoscape documents this value, but its types lack it.
        'edge-distances': 'endpoints' as 'intersection',
        'source-endpoint': '50% 0',
        'target-endpoint': '-50% 0',
        'control-point-weights': 'data(weights)',
        'control-point-distances': 'data(distances)',
      },
    },
    { selector: 'edge.unresolved', style: { 'line-style': 'dashed', ...lineColors('unresolved') } },
    { selector: 'node.faded', style: { opacity: 0.18 } },
    { selector: 'edge.faded', style: { opacity: 0.03 } },
    { selector: 'edge.lit', style: { opacity: 0.9 } },
  ];
}
