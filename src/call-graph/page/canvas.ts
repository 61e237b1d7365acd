/** Draws a scene with Cytoscape, which brings panning, zooming and dragging. */
import cytoscape, { type Core, type ElementDefinition, type NodeSingular } from 'cytoscape';
import { isUnresolved, thicknessOf, type ViewNode } from '../view.ts';
import { canvasStyle } from './canvas-style.ts';
import type { Colors } from './colors.ts';
import { element } from './dom.ts';
import type { Arrow, Scene } from './scene.ts';

const MARGIN = 44;
const LARGEST_FIT = 1.1;

export class Canvas {
  private readonly core: Core;
  private readonly caption = element('p', { id: 'caption', role: 'status' });

  constructor(parent: HTMLElement, onPick: (node: ViewNode) => void) {
    const container = element('div', { id: 'canvas', role: 'img', ariaLabel: 'The call graph' });
    parent.append(container, this.caption, this.buttons());
    this.core = cytoscape({
      container,
      style: canvasStyle(),
      minZoom: 0.05,
      maxZoom: 3,
      autounselectify: true,
      boxSelectionEnabled: false,
    });
    this.core.on('tap', 'node', ({ target }) => onPick(target.data('node')));
    this.core.on('mouseover', 'node', ({ target }) => this.highlight(target.data('node').name));
    this.core.on('mouseout', 'node', () => this.highlight(undefined));
    this.core.on('resize', () => this.fit());
    matchMedia('(prefers-color-scheme: dark)').onchange = () => this.core.style(canvasStyle());
  }

  draw({ placedNodes, arrows, caption }: Scene, colorOf: Colors): void {
    const nodes = placedNodes.map(({ id, node, label, role, size, height, x, y }) => ({
      data: { id: `node ${id}`, node, label, size, height, color: colorOf(node) },
      position: { x, y },
      classes: role,
    }));
    const heaviest = arrows.reduce((most, { link }) => Math.max(most, link.calls.length), 1);
    // The more links there are, the fainter the ones with few calls are drawn.
    const faintest = Math.min(0.6, Math.max(0.08, 20 / arrows.length));
    const edges = arrows.map((arrow) => {
      const share = Math.log(arrow.link.calls.length) / Math.log(heaviest + 1);
      return edgeOf(arrow, colorOf, faintest + (0.75 - faintest) * share ** 2);
    });
    this.core.elements().remove();
    this.core.add([...nodes, ...edges]);
    this.caption.textContent = caption;
    this.highlight(undefined);
    this.fit();
  }

  /** Fades all but one node and its neighbours. */
  highlight(name: string | undefined): void {
    const all = this.core.elements();
    const lit = this.core.nodes().filter((each: NodeSingular) => each.data('node').name === name);
    this.core.batch(() => {
      all.removeClass('faded lit');
      if (lit.nonempty()) all.not(lit.closedNeighborhood().addClass('lit')).addClass('faded');
    });
    const container = this.core.container() as HTMLElement;
    container.title = name ?? '';
    container.style.cursor = lit.nonempty() ? 'pointer' : '';
  }

  private fit(): void {
    this.core.fit(undefined, MARGIN);
    if (this.core.zoom() > LARGEST_FIT) this.core.zoom(LARGEST_FIT).center();
  }

  private zoomBy(factor: number): void {
    const renderedPosition = { x: this.core.width() / 2, y: this.core.height() / 2 };
    this.core.zoom({ level: this.core.zoom() * factor, renderedPosition });
  }

  private buttons(): HTMLElement {
    return element(
      'div',
      { className: 'zoom segments' },
      element('button', { ariaLabel: 'Zoom out', onclick: () => this.zoomBy(1 / 1.4) }, '−'),
      element('button', { onclick: () => this.fit() }, 'Fit'),
      element('button', { ariaLabel: 'Zoom in', onclick: () => this.zoomBy(1.4) }, '+'),
    );
  }
}

function edgeOf(arrow: Arrow, colorOf: Colors, opacity: number): ElementDefinition {
  const { source, target, link } = arrow;
  const isInColumns = source.role !== 'overview';
  const colored = target.role === 'callee' ? target : source;
  return {
    data: {
      source: `node ${source.id}`,
      target: `node ${target.id}`,
      width: thicknessOf(link) * (isInColumns ? 1.2 : 0.75),
      color: colorOf(colored.node),
      opacity,
      ...(isInColumns && curveOf(arrow)),
    },
    classes: `${isInColumns ? 'columns' : ''} ${isUnresolved(link) ? 'unresolved' : ''}`,
  };
}

/**
 * An S-shaped curve that starts and ends horizontally. Cytoscape takes its control points as
 * positions along the straight line and distances from it.
 */
function curveOf({ source, target }: Arrow): { weights: number[]; distances: number[] } {
  const run = target.x - target.size / 2 - source.x - source.size / 2;
  const rise = target.y - source.y;
  const length = Math.hypot(run, rise);
  const reach = 0.42 * run;
  const [along, across] = [(reach * run) / length ** 2, (reach * rise) / length];
  return { weights: [along, 1 - along], distances: [-across, across] };
}
