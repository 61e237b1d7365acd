/** Reads values from Blockstudio's JSON files as its PHP does: a missing key is no error. */

import { type InvalidJson, type JsonNode, parseJsonTree } from '#formats';
import type { Sources } from '#project';
import type { SourceText } from '#syntax';

export interface JsonDocument {
  file: SourceText;
  root: JsonNode | InvalidJson;
}

type MaybeNode = JsonNode | InvalidJson | undefined;

export function documentsAt(sources: Sources, paths: readonly string[]): JsonDocument[] {
  return paths.flatMap((path) => {
    const file = sources.text(path);
    return file ? { file, root: parseJsonTree(file) } : [];
  });
}

/** The value at a path of keys. As with PHP's `isset()`, a `null` counts as missing. */
export function nodeAt(start: MaybeNode, ...keys: string[]): JsonNode | undefined {
  let node = start;
  for (const key of keys) node = node?.kind === 'object' ? node.members.get(key) : undefined;
  return node?.kind === 'null' || node?.kind === 'invalid' ? undefined : node;
}

/** The value at a path of keys, if it is a string that is not empty. */
export function stringAt(start: MaybeNode, ...keys: string[]): string | undefined {
  const node = nodeAt(start, ...keys);
  return (node?.kind === 'string' && node.value) || undefined;
}

/** Whether the value is an object, an array, or a scalar other than `false`, `0` and `""`. */
export function isEnabledAt(start: MaybeNode, ...keys: string[]): boolean {
  const node = nodeAt(start, ...keys);
  return node !== undefined && (!('value' in node) || Boolean(node.value));
}

/** The values of an array or an object, as PHP's `foreach` would give them. */
export function itemsAt(start: MaybeNode, ...keys: string[]): JsonNode[] {
  const node = nodeAt(start, ...keys);
  if (node?.kind === 'object') return [...node.members.values()];
  return node?.kind === 'array' ? node.items : [];
}
