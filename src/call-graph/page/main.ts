/** Puts the page together. Every change goes into the URL, and the page is drawn from there. */
import { unpackPageData } from '../page-data.ts';
import { type View, viewOf } from '../view.ts';
import type { Mode } from '../view-options.ts';
import { Canvas } from './canvas.ts';
import { ancestryOf, Catalog } from './catalog.ts';
import { type Colors, colorsFor } from './colors.ts';
import { filterControls, modeSwitch } from './controls.ts';
import { element, formatCount, text } from './dom.ts';
import { neighbourhoodOf } from './neighbourhood.ts';
import { overviewOf } from './overview.ts';
import { focusOn, focusPanel, overviewPanel } from './panel.ts';
import type { Scene } from './scene.ts';
import { searchBox } from './search.ts';
import { type Change, openingState, queryOf, readState } from './state.ts';

const data = unpackPageData(document.getElementById('data')?.textContent ?? '');
const opening = openingState(data);
const byDepth = new Map<number, { catalog: Catalog; colorOf: Colors }>();
let state = opening;

const modes = modeSwitch(switchMode);
const filters = filterControls(go);
const stage = element('main');
const panel = element('aside');
document.body.append(
  element(
    'header',
    {},
    element('h1', {}, data.title, text('note', `${formatCount(data.edges.length)} calls`)),
    searchBox(
      (query) => indexes().catalog.search(query),
      (entry) => go(focusOn(entry)),
    ),
    modes.root,
  ),
  element(
    'div',
    { className: 'filters' },
    ...filters.map(({ root }) => root),
    element('button', { className: 'more', onclick: () => go(opening) }, 'Reset'),
  ),
  stage,
  panel,
);
const canvas = new Canvas(stage, ({ name }) => go({ focus: name }));
addEventListener('popstate', render);
render();

function indexes() {
  const known = byDepth.get(state.namespaceDepth) ?? {
    catalog: new Catalog(data, state.namespaceDepth),
    colorOf: colorsFor(data.edges, state),
  };
  byDepth.set(state.namespaceDepth, known);
  return known;
}

function urlOf(change: Change): string {
  // With another namespace depth, the focused namespace may no longer be a node.
  const isRegrouped = state.mode === 'namespace' && 'namespaceDepth' in change;
  return queryOf({ ...state, ...(isRegrouped && { focus: '' }), ...change }, opening);
}

function go(change: Change): void {
  if (urlOf(change) !== location.search) history.pushState(null, '', urlOf(change));
  render();
}

/**
 * Switching to a coarser mode keeps the focus: it moves from a method to its class, or to its
 * namespace.
 */
function switchMode(mode: Mode): void {
  const ancestry = ancestryOf(indexes().catalog.find(state.mode, state.focus));
  go({ mode, focus: ancestry.find((entry) => entry.mode === mode)?.node.name ?? '' });
}

function render(): void {
  state = readState(location.search, opening);
  const { catalog, colorOf } = indexes();
  const view = viewOf(data.edges, state);
  const navigator = { urlOf, go, colorOf, highlight: canvas.highlight.bind(canvas) };
  document.title = `${state.focus || data.title} · call graph`;
  for (const control of [modes, ...filters]) control.show(state);
  panel.replaceChildren(
    state.focus ? focusPanel(navigator, view, catalog, state) : overviewPanel(navigator, view),
  );
  panel.scrollTop = 0;
  canvas.draw(sceneOf(view, catalog), colorOf);
}

function sceneOf(view: View, catalog: Catalog): Scene {
  const blank = (caption: string) => ({ placedNodes: [], arrows: [], caption });
  if (state.focus === '') {
    const isEmpty = view.nodes.length === 0;
    return isEmpty ? blank('No call passes these filters.') : overviewOf(view, state.maxNodes);
  }
  const focus =
    view.nodes.find(({ name }) => name === state.focus) ??
    catalog.find(state.mode, state.focus)?.node;
  return focus ? neighbourhoodOf(view, focus, state) : blank('Nothing here has that name.');
}
