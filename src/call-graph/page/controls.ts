/** The bar of filters. */
import { MODES, type Mode } from '../view-options.ts';
import { element } from './dom.ts';
import { type Change, changeOf, type State } from './state.ts';

interface Field {
  key: keyof State;
  label: string;
  type: 'number' | 'text' | 'checkbox';
  placeholder?: string;
  isShown?(state: State): boolean;
}

const FIELDS: Field[] = [
  { key: 'depth', label: 'Depth', type: 'number', isShown: ({ focus }) => focus !== '' },
  {
    key: 'namespaceDepth',
    label: 'Namespace depth',
    type: 'number',
    isShown: ({ mode }) => mode === 'namespace',
  },
  { key: 'minEdgeWeight', label: 'Least weight', type: 'number' },
  { key: 'maxNodes', label: 'Most nodes', type: 'number' },
  { key: 'ns', label: 'Within', type: 'text', placeholder: 'namespaces' },
  { key: 'strictNamespaces', label: 'Both ends', type: 'checkbox', isShown: ({ ns }) => ns !== '' },
  { key: 'include', label: 'Include', type: 'text', placeholder: 'pattern' },
  { key: 'exclude', label: 'Exclude', type: 'text', placeholder: 'pattern' },
  { key: 'includeFunctions', label: 'Functions', type: 'checkbox' },
  { key: 'external', label: 'Libraries', type: 'checkbox' },
  { key: 'unresolved', label: 'Unresolved', type: 'checkbox' },
];

const MODE_LABELS: Record<Mode, string> = {
  namespace: 'Namespaces',
  class: 'Classes',
  method: 'Methods',
};

interface Control {
  root: HTMLElement;
  show(state: State): void;
}

export function modeSwitch(onPick: (mode: Mode) => void): Control {
  const buttons = MODES.map((mode) =>
    element('button', { value: mode, onclick: () => onPick(mode) }, MODE_LABELS[mode]),
  );
  return {
    root: element('div', { className: 'segments' }, ...buttons),
    show(state) {
      for (const button of buttons) button.ariaPressed = String(button.value === state.mode);
    },
  };
}

export function filterControls(onChange: (change: Change) => void): Control[] {
  return FIELDS.map((field) => controlOf(field, onChange));
}

function controlOf(field: Field, onChange: (change: Change) => void): Control {
  const { key, label, type, placeholder = '' } = field;
  const input = element('input', { type, placeholder, min: '1', spellcheck: false });
  const root = element('label', {}, ...(type === 'checkbox' ? [input, label] : [label, input]));
  const problem = type === 'number' ? 'Give a whole number from 1.' : 'This is no valid pattern.';
  return {
    root,
    show(state) {
      root.hidden = field.isShown?.(state) === false;
      if (type === 'checkbox') input.checked = state[key] === true;
      else input.value = String(state[key]);
      input.setCustomValidity('');
      input.onchange = () => {
        const entered = type === 'checkbox' ? String(input.checked) : input.value;
        const change = changeOf(key, entered, state);
        input.setCustomValidity(change ? '' : problem);
        if (change) onChange(change);
        else input.reportValidity();
      };
    },
  };
}
