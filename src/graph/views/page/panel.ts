/** The side panel: the hot spots of the overview, or all that is known of the focus. */
import { placeOf } from '../call-graph.ts';
import type { View, ViewNode } from '../view.ts';
import { type Catalog, type Entry, lineOf } from './catalog.ts';
import { element } from './dom.ts';
import { linkTo, type Navigator, type Row, section } from './lists.ts';
import { farEnd, linksAt, type Side } from './neighbourhood.ts';
import type { Change, State } from './state.ts';

const NONE = 'None under these filters.';

export function focusOn({ mode, node }: Entry): Change {
  return { mode, focus: node.name, ...(node.isFunction && { includeFunctions: true }) };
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
    section(navigator, 'Callers', neighbours('caller'), NONE),
    section(navigator, 'Callees', neighbours('callee'), NONE),
    related(state.mode === 'class' ? 'Methods' : 'Classes', (each) => catalog.inside(each)),
    related('Overrides', (each) => catalog.overriddenBy(each)),
    related('Overridden by', (each) => catalog.overriding(each)),
  );
}

function rowOf(entry: Entry): Row {
  return { node: entry.node, change: focusOn(entry), count: entry.calls };
}

function breadcrumbs(navigator: Navigator, entry: Entry | undefined): HTMLElement {
  const above = lineOf(entry?.parent).map((each) => linkTo(navigator, focusOn(each), each.node.label));
  return element('nav', {}, linkTo(navigator, { focus: '' }, 'Overview'), ...above);
}
