/** Blockstudio's JSON files, read with PHP's tolerance for what is absent. */

import { type InvalidJson, type JsonNode, parseJsonTree } from '#formats';
import type { Sources } from '#project';
import type { SourceText } from '#syntax';

export interface Document {
  file: SourceText;
  root: JsonNode | InvalidJson;
}

type Holder = JsonNode | InvalidJson | undefined;

export function documentsAt(sources: Sources, paths: readonly string[]): Document[] {
  return paths.flatMap((path) => {
    const file = sources.text(path);
    return file ? { file, root: parseJsonTree(file) } : [];
  });
}

/** As for `isset`, a `null` is absent. */
export function nodeAt(holder: Holder, ...keys: string[]): JsonNode | undefined {
  let node = holder;
  for (const key of keys) node = node?.kind === 'object' ? node.members.get(key) : undefined;
  return node?.kind === 'null' || node?.kind === 'invalid' ? undefined : node;
}

/** A string that is not empty. */
export function textAt(holder: Holder, ...keys: string[]): string | undefined {
  const node = nodeAt(holder, ...keys);
  return (node?.kind === 'string' && node.value) || undefined;
}

export function isOnAt(holder: Holder, ...keys: string[]): boolean {
  const node = nodeAt(holder, ...keys);
  return node !== undefined && (!('value' in node) || Boolean(node.value));
}

/** What `foreach` would give. */
export function itemsAt(holder: Holder, ...keys: string[]): JsonNode[] {
  const node = nodeAt(holder, ...keys);
  if (node?.kind === 'object') return [...node.members.values()];
  return node?.kind === 'array' ? node.items : [];
}
