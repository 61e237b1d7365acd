/** The tree that YAML and NEON files share. Offsets count bytes, and strings are UTF-8 bytes. */
import type { Range } from '#syntax';

export type ConfigNode = ConfigMap | ConfigList | ConfigScalar | ConfigEntity;

interface Tagged extends Range {
  /** A YAML tag, such as `!tagged_iterator`. It lies before the node's range. */
  tag?: string;
}

export interface ConfigMap extends Tagged {
  kind: 'map';
  /** In the file's order. Those that a YAML merge (`<<: *defaults`) brings in come first. */
  entries: ConfigEntry[];
  /** Written in brackets, not by indentation. */
  isInline: boolean;
}

export interface ConfigEntry {
  /** NEON lets a map hold items with no key, as in `Mailer(%host%, port: 25)`. */
  key?: ConfigScalar;
  value: ConfigNode;
}

export interface ConfigList extends Tagged {
  kind: 'list';
  items: ConfigNode[];
  /** Where each item is written in a YAML list. An alias such as `*logger` has its anchor's node. */
  itemRanges?: Range[];
  isInline: boolean;
}

/** Its range includes the quotes. A value that is left out is a `null` with an empty range. */
export interface ConfigScalar extends Tagged {
  kind: 'scalar';
  value: string | number | boolean | null;
  quote?: '"' | "'";
}

/** NEON's `Mailer(%host%)`. In the chain `Factory()::create()`, `::create()` is the `next` one. */
export interface ConfigEntity extends Tagged {
  kind: 'entity';
  name: ConfigNode;
  arguments: ConfigMap | ConfigList;
  next?: ConfigEntity;
}

/** The value under a path of keys, as in `nodeAt(root, 'doctrine', 'orm', 'mappings')`. */
export function nodeAt(root: ConfigNode | undefined, ...keys: string[]): ConfigNode | undefined {
  return keys.reduce((node, key) => entriesOf(node).get(key), root);
}

/** A map's values by key, where the last of two equal keys wins. Empty for any other node. */
export function entriesOf(node: ConfigNode | undefined): Map<string, ConfigNode> {
  const entries = node?.kind === 'map' ? node.entries : [];
  return new Map(entries.flatMap(({ key, value }) => (key ? [[String(key.value), value]] : [])));
}

/** The items of a list, or the values of a map. Empty for any other node. */
export function itemsOf(node: ConfigNode | undefined): ConfigNode[] {
  if (node?.kind === 'map') return node.entries.map(({ value }) => value);
  return node?.kind === 'list' ? node.items : [];
}

export function stringOf(node: ConfigNode | undefined): string | undefined {
  return node?.kind === 'scalar' && typeof node.value === 'string' ? node.value : undefined;
}

/** A node and all below it, keys included. What a YAML alias repeats comes once. */
export function nodesIn(root: ConfigNode): ConfigNode[] {
  const found = new Set<ConfigNode>();
  const visit = (node: ConfigNode | undefined): void => {
    if (!node || found.has(node)) return;
    found.add(node);
    for (const child of childrenOf(node)) visit(child);
  };
  visit(root);
  return [...found];
}

function childrenOf(node: ConfigNode): (ConfigNode | undefined)[] {
  if (node.kind === 'map') return node.entries.flatMap(({ key, value }) => [key, value]);
  return node.kind === 'entity' ? [node.name, node.arguments, node.next] : itemsOf(node);
}

/** Plain objects, arrays and scalars, without tags. Nodes that share an anchor become copies. */
export function dataOf(node: ConfigNode): unknown {
  switch (node.kind) {
    case 'scalar':
      return node.value;
    case 'list':
      return node.items.map(dataOf);
    case 'map':
      return dataOfMap(node);
    case 'entity': {
      const call = { name: dataOf(node.name), arguments: dataOf(node.arguments) };
      return node.next ? { ...call, next: dataOf(node.next) } : call;
    }
  }
}

/** As in a PHP array, an item with no key gets the number after the highest one so far. */
function dataOfMap({ entries }: ConfigMap): Record<string, unknown> {
  let nextIndex = 0;
  return Object.fromEntries(
    entries.map(({ key, value }) => {
      const name = String(key ? key.value : nextIndex);
      if (/^(?:0|[1-9]\d*)$/.test(name)) nextIndex = Math.max(nextIndex, Number(name) + 1);
      return [name, dataOf(value)];
    }),
  );
}
