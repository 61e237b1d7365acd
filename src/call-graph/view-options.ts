/** The options for drawing a graph. They come from the command's flags, or from the page's URL. */

export const MODES = ['namespace', 'class', 'method'] as const;
export type Mode = (typeof MODES)[number];

export interface ViewOptions {
  mode: Mode;
  namespaceDepth: number;
  /** Regular expressions for the names of nodes. An empty one filters nothing. */
  include: string;
  exclude: string;
  /** A comma-separated list of namespaces. */
  ns: string;
  strictNamespaces: boolean;
  minEdgeWeight: number;
  maxNodes: number;
  includeFunctions: boolean;
  unresolved: boolean;
  external: boolean;
}

export const DEFAULT_VIEW: ViewOptions = {
  mode: 'class',
  namespaceDepth: 2,
  include: '',
  exclude: '',
  ns: '',
  strictNamespaces: false,
  minEdgeWeight: 1,
  maxNodes: Number.POSITIVE_INFINITY,
  includeFunctions: false,
  unresolved: true,
  external: true,
};

/** Takes a bare pattern, or one with PHP's delimiters: `/^App/i`, `#^App#`. Throws if it is invalid. */
export function patternOf(text: string): RegExp | undefined {
  if (text === '') return undefined;
  const [, , source = text, flags = ''] = /^([/#~])(.+)\1([imsu]*)$/s.exec(text) ?? [];
  // With `u`, JavaScript refuses escapes that PHP allows.
  return new RegExp(source, flags.replace('u', ''));
}

export function isValidPattern(text: string): boolean {
  try {
    patternOf(text);
    return true;
  } catch {
    return false;
  }
}

export function parsePositiveInteger(text: string): number | undefined {
  return /^[1-9]\d{0,8}$/.test(text) ? Number(text) : undefined;
}
