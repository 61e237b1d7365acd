/** The lists of the side panel. Each name is a real link, so it also opens in a new tab. */
import { type CallEdge, calleeOf, callerOf, placeOf } from '../call-graph.ts';
import { nodeOf, type ViewNode } from '../view.ts';
import type { Colors } from './colors.ts';
import { element, formatCount, text } from './dom.ts';
import type { Change } from './state.ts';

export interface Navigator {
  urlOf(change: Change): string;
  go(change: Change): void;
  highlight(name: string | undefined): void;
  colorOf: Colors;
}

export interface Row {
  node: ViewNode;
  change: Change;
  count: number;
  /** The calls behind the row's count, which the user can expand below it. */
  calls?: CallEdge[];
}

const FIRST_ROWS = 8;
const MORE_ROWS = 200;

export function linkTo(navigator: Navigator, change: Change, ...children: (Node | string)[]) {
  const onclick = (event: MouseEvent) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    navigator.go(change);
  };
  return element('a', { href: navigator.urlOf(change), onclick }, ...children);
}

export function section(navigator: Navigator, title: string, rows: Row[], none?: string) {
  if (rows.length === 0 && !none) return undefined;
  return element(
    'section',
    { ariaLabel: title },
    element('h3', {}, title, text('count', formatCount(rows.length))),
    rows.length === 0 && element('p', { className: 'note' }, none),
    growingList(rows, (row) => rowOf(navigator, row)),
  );
}

function growingList<Item>(items: Item[], render: (item: Item) => HTMLElement): HTMLElement {
  const list = element('ul');
  const more = element('button', { className: 'more', onclick: () => grow(MORE_ROWS) });
  const grow = (count: number) => {
    list.append(...items.slice(list.children.length, list.children.length + count).map(render));
    const left = items.length - list.children.length;
    Object.assign(more, { hidden: left === 0, textContent: `${formatCount(left)} more` });
  };
  grow(FIRST_ROWS);
  return element('div', {}, list, more);
}

function rowOf(navigator: Navigator, { node, change, count, calls }: Row): HTMLElement {
  const dot = text('dot', '');
  dot.style.background = navigator.colorOf(node);
  const detail = text('detail', node.name === node.label ? '' : node.namespace);
  const link = linkTo(navigator, change, dot, text('name', node.label), detail);
  link.title = node.name;
  link.onmouseenter = () => navigator.highlight(node.name);
  link.onmouseleave = () => navigator.highlight(undefined);
  const weight = calls ? callSitesToggle(calls) : [text('count', formatCount(count))];
  return element('li', { className: 'row' }, link, ...weight);
}

function callSitesToggle(calls: CallEdge[]): HTMLElement[] {
  const sites = element('div', { className: 'sites', hidden: true });
  const button = element('button', { className: 'count', title: 'Show the calls' });
  Object.assign(button, { textContent: formatCount(calls.length), ariaExpanded: 'false' });
  button.onclick = () => {
    sites.hidden = !sites.hidden;
    button.ariaExpanded = String(!sites.hidden);
    sites.replaceChildren(growingList(calls, siteOf));
  };
  return [button, sites];
}

function siteOf(call: CallEdge): HTMLElement {
  const [from, to] = [callerOf(call), calleeOf(call)].map(
    (end) => nodeOf(end, { mode: 'method', namespaceDepth: 1 }).label,
  );
  const mark = call.unresolved ? ' (unresolved)' : '';
  return element(
    'li',
    { className: 'site' },
    `${from} → ${to}${mark}`,
    element('code', {}, placeOf(call)),
  );
}
