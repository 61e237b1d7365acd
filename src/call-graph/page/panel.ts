/** The side panel: the busiest nodes in the overview, or the details of the focused node. */
import { placeOf } from '../call-graph.ts';
import { type View, type ViewNode, viewOf } from '../view.ts';
import { ancestryOf, type Catalog, type Entry } from './catalog.ts';
import { element, formatCount } from './dom.ts';
import { linkTo, type Navigator, type Row, section } from './lists.ts';
import { farEnd, linksAt, type Side } from './neighbourhood.ts';
import { type Change, type State, unfiltered } from './state.ts';

const NONE = 'None.';

/** Focuses an entry, and switches off any filter that would hide it. */
export function focusOn({ mode, node, isExternal }: Entry): Change {
  const lifted = {
    ...(node.isFunction && { includeFunctions: true }),
    ...(isExternal && { external: true }),
  };
  return { mode, focus: node.name, ...lifted };
}

export function overviewPanel(navigator: Navigator, view: View): HTMLElement {
  const ranking = (side: Side) => {
    const counts = new Map<ViewNode, number>();
    for (const link of view.links) {
      const node = farEnd(link, side);
      counts.set(node, (counts.get(node) ?? 0) + link.calls.length);
    }
    return [...counts]
      .map(([node, count]): Row => ({ node, count, change: { focus: node.name } }))
      .sort((first, second) => second.count - first.count);
  };
  return element(
    'div',
    {},
    element('h2', {}, 'Overview'),
    element('p', { className: 'note' }, 'Click a node or a name for its callers and callees.'),
    section(navigator, 'Most called', ranking('callee'), NONE),
    section(navigator, 'Most calling', ranking('caller'), NONE),
  );
}

export function focusPanel(
  navigator: Navigator,
  view: View,
  catalog: Catalog,
  state: State,
): HTMLElement {
  const entry = catalog.find(state.mode, state.focus);
  const nodes = view.nodes.filter(({ name }) => name === state.focus);
  const neighbours = (side: Side) =>
    linksAt(view, nodes, side).map((link): Row => {
      const node = farEnd(link, side);
      return { node, change: { focus: node.name }, count: link.calls.length, calls: link.calls };
    });
  const related = (title: string, find: (entry: Entry) => Entry[]) =>
    entry && section(navigator, title, find(entry).map(rowOf));
  return element(
    'div',
    {},
    breadcrumbs(navigator, entry),
    element('h2', {}, entry?.node.label ?? state.focus),
    entry?.declared && element('code', {}, placeOf(entry.declared)),
    hiddenNote(navigator, view, catalog, state),
    section(navigator, 'Callers', neighbours('caller'), NONE),
    section(navigator, 'Callees', neighbours('callee'), NONE),
    related(state.mode === 'class' ? 'Methods' : 'Classes', (each) => catalog.inside(each)),
    related('Overrides', (each) => catalog.overriddenBy(each)),
    related('Overridden by', (each) => catalog.overriding(each)),
  );
}

/**
 * Says how many calls the filters hide, so that a filtered list of callers is not taken for a
 * complete one.
 */
function hiddenNote(navigator: Navigator, view: View, { graph }: Catalog, state: State) {
  const callsIn = ({ links }: View) =>
    links
      .filter(({ from, to }) => from.name === state.focus || to.name === state.focus)
      .reduce((sum, { calls }) => sum + calls.length, 0);
  const hidden = callsIn(viewOf(graph.edges, unfiltered(state))) - callsIn(view);
  if (hidden === 0) return undefined;
  const link = linkTo(navigator, unfiltered(state), 'Show all');
  const note = `The filters hide ${formatCount(hidden)} of its calls. `;
  return element('p', { className: 'note' }, note, link);
}

function rowOf(entry: Entry): Row {
  return { node: entry.node, change: focusOn(entry), count: entry.calls };
}

function breadcrumbs(navigator: Navigator, entry: Entry | undefined): HTMLElement {
  const above = ancestryOf(entry?.parent).map((each) =>
    linkTo(navigator, focusOn(each), each.node.label),
  );
  return element('nav', {}, linkTo(navigator, { focus: '' }, 'Overview'), ...above);
}
