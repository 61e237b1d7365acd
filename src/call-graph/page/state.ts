/** What the page shows, kept in its URL. */
import type { PageData } from '../page-data.ts';
import { viewOf } from '../view.ts';
import {
  DEFAULT_VIEW,
  isValidPattern,
  MODES,
  parsePositiveInteger,
  type ViewOptions,
} from '../view-options.ts';

export interface State extends ViewOptions {
  /** The node whose callers and callees are shown. If it is empty, the overview is shown. */
  focus: string;
  /** How many calls away from the focus the picture goes. */
  depth: number;
}

export type Change = Partial<State>;

const READABLE_NODES = 60;
const MIN_NAMESPACES = 8;

/** The same view with every filter switched off. */
export function unfiltered({ mode, namespaceDepth, maxNodes }: State): ViewOptions {
  return { ...DEFAULT_VIEW, mode, namespaceDepth, maxNodes, includeFunctions: true };
}

/**
 * A small project opens on its classes. A large one opens on its namespaces, without library and
 * unresolved calls.
 */
export function openingState({ edges, view }: PageData): State {
  const small: State = { ...DEFAULT_VIEW, maxNodes: READABLE_NODES, focus: '', depth: 1 };
  const sizeWith = (change: Change) => viewOf(edges, { ...small, ...change, ...view }).nodes.length;
  const size = sizeWith({});
  if (size <= READABLE_NODES) return { ...small, includeFunctions: size === 0, ...view };
  const large: State = { ...small, unresolved: false, external: false };
  const namespaceDepth = [2, 3, 4].find(
    (namespaceDepth) => sizeWith({ ...large, mode: 'namespace', namespaceDepth }) >= MIN_NAMESPACES,
  );
  return { ...large, ...(namespaceDepth && { mode: 'namespace', namespaceDepth }), ...view };
}

export function readState(query: string, opening: State): State {
  const changes = [...new URLSearchParams(query)].map(([key, text]) =>
    changeOf(key, text, opening),
  );
  return Object.assign({}, opening, ...changes);
}

/** Parses one parameter of the URL. Returns `undefined` for an unknown key or an invalid value. */
export function changeOf(key: string, text: string, state: State): Change | undefined {
  if (key === 'mode' && !MODES.some((mode) => mode === text)) return undefined;
  if ((key === 'include' || key === 'exclude') && !isValidPattern(text)) return undefined;
  switch (typeof state[key as keyof State]) {
    case 'string':
      return { [key]: text };
    case 'boolean':
      return { [key]: text === '1' || text === 'true' };
    case 'number':
      return parsePositiveInteger(text) ? { [key]: parsePositiveInteger(text) } : undefined;
    default:
      return undefined;
  }
}

/**
 * Builds the URL's query. It always includes the mode, since the default mode changes as a project
 * grows.
 */
export function queryOf(state: State, opening: State): string {
  const pairs = Object.entries(state)
    .filter(([key, value]) => key === 'mode' || value !== opening[key as keyof State])
    .map(([key, value]) => [key, String(typeof value === 'boolean' ? Number(value) : value)]);
  return `?${new URLSearchParams(pairs)}`;
}
