import type { Entry } from './catalog.ts';
import { element, text } from './dom.ts';

const MAX_RESULTS = 12;

/** The search box. The arrow keys choose a result, Enter opens it, and `/` focuses the box. */
export function searchBox(
  search: (query: string) => Entry[],
  onPick: (entry: Entry) => void,
): HTMLElement {
  const placeholder = 'Search classes, methods and namespaces';
  const input = element('input', { type: 'search', role: 'combobox', placeholder });
  const list = element('ul', { id: 'results', role: 'listbox' });
  Object.assign(input, { ariaLabel: 'Search', spellcheck: false });
  input.setAttribute('aria-controls', list.id);
  let results: Entry[] = [];
  let chosen = 0;

  const pick = (entry: Entry | undefined) => {
    if (!entry) return;
    input.value = '';
    input.blur();
    onPick(entry);
  };
  const show = () => {
    const rows = results.map((entry, index) => rowOf(entry, index, index === chosen, pick));
    const none = element('li', { className: 'note' }, 'Nothing has that name.');
    list.replaceChildren(...(rows.length > 0 ? rows : [none]));
    list.hidden = input.value.trim() === '' || document.activeElement !== input;
    input.ariaExpanded = String(!list.hidden);
    input.setAttribute('aria-activedescendant', `result-${chosen}`);
  };
  input.oninput = () => {
    results = search(input.value).slice(0, MAX_RESULTS);
    chosen = 0;
    show();
  };
  input.onkeydown = (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.key === 'Enter') pick(results[chosen]);
    if (!step || results.length === 0) return;
    event.preventDefault();
    chosen = (chosen + step + results.length) % results.length;
    show();
  };
  input.onfocus = show;
  input.onblur = show;
  addEventListener('keydown', (event) => {
    if (event.key !== '/' || event.target instanceof HTMLInputElement) return;
    event.preventDefault();
    input.focus();
  });
  show();
  return element('div', { className: 'search' }, input, list);
}

function rowOf(entry: Entry, index: number, isChosen: boolean, pick: (entry: Entry) => void) {
  const { node, mode } = entry;
  // `onclick` would fire too late: the list closes as soon as the box loses the focus.
  const onmousedown = () => pick(entry);
  return element(
    'li',
    { id: `result-${index}`, role: 'option', ariaSelected: String(isChosen), onmousedown },
    text('name', node.label),
    text('detail', mode === 'namespace' ? '' : node.namespace),
    text('kind', node.isFunction ? 'function' : mode),
  );
}
