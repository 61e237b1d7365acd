/** The project's blocks, each with the fields that its templates get. */
import type { Analysis } from '#analysis';
import type { JsonNode } from '#formats';
import type { Sources } from '#project';
import {
  ANY_FIELDS,
  type Fields,
  flattenFields,
  mergeFields,
  type ReusableFields,
} from './fields.ts';
import {
  documentsNamed,
  extensionDocuments,
  folderOf,
  hasSibling,
  isBlockstudioBlock,
  isExtension,
} from './files.ts';
import { isEnabledAt, itemsAt, type JsonDocument, nodeAt, stringAt } from './json.ts';

interface Block {
  folder: string;
  /** Such as `acme/hero`, or '' if its `block.json` gives none. */
  name: string;
  /** `null` for a block that is not Blockstudio's, or whose `block.json` is not valid. */
  fields: Fields | null;
  /** The keys of WordPress's own `attributes`. */
  nativeAttributes: string[];
}

export type ProjectReader = Pick<Analysis, 'sources' | 'shared'>;

export function blocksOf({ sources, shared }: ProjectReader): Block[] {
  return shared('blockstudio blocks', () => readBlocks(sources));
}

/** The block whose `block.json` is in the same folder as this file. */
export function blockBeside(reader: ProjectReader, path: string): Block | undefined {
  if (!hasSibling(reader.sources, path, 'block.json')) return undefined;
  return blocksOf(reader).find(({ folder }) => folder === folderOf(path));
}

/** `pattern` is a block's name, or ends in `*`, as `core/*` does. */
export function matchesName(pattern: string, name: string): boolean {
  return pattern.endsWith('*') ? name.startsWith(pattern.slice(0, -1)) : name === pattern;
}

/** The names or patterns of the blocks that an extension adds its fields to. */
export function extendedBlocksOf({ root }: JsonDocument): string[] {
  const nodes = [nodeAt(root, 'name'), ...itemsAt(root, 'name')];
  return nodes.flatMap((node) => stringAt(node) ?? []);
}

function readBlocks(sources: Sources): Block[] {
  const documents = documentsNamed(sources, 'block');
  const blocks = documents.filter((document) => !isExtension(document));
  const reusable = reusableFieldsOf(documentsNamed(sources, 'field'), blocks);
  // A block gets fields from its own file, from extensions, and from overrides. An override has the
  // same name as its block, so each of the two gets the fields of the other.
  const contributors = [...documents, ...extensionDocuments(sources)].map((document) => ({
    document,
    targets: extendedBlocksOf(document),
    fields: flattenFields(definitionsOf(document), reusable),
  }));
  return blocks.map((document) => {
    const name = nameOf(document);
    const related = contributors.filter(
      (contributor) =>
        contributor.document === document ||
        contributor.targets.some((target) => matchesName(target, name)),
    );
    // If only an override is here, and the block is in a parent theme, it can have any field.
    const hasOriginal = related.some((contributor) => isOriginal(contributor.document));
    const fields = mergeFields([
      ...related.map((contributor) => contributor.fields),
      ...(hasOriginal ? [] : [ANY_FIELDS]),
    ]);
    const native = nodeAt(document.root, 'attributes');
    return {
      folder: folderOf(document.file.path),
      name,
      fields: isBlockstudioBlock(document) && document.root.kind !== 'invalid' ? fields : null,
      nativeAttributes: native?.kind === 'object' ? [...native.members.keys()] : [],
    };
  });
}

/**
 * A file with a syntax error is searched for its name, so that the error is reported once, and not
 * again as an unknown block at each tag that uses it.
 */
function nameOf({ file, root }: JsonDocument): string {
  if (root.kind !== 'invalid') return stringAt(root, 'name') ?? '';
  return /"name"\s*:\s*"([^"]+)"/.exec(file.text.replaceAll('\0', ''))?.[1] ?? '';
}

/** Whether the file defines a block, and does not extend or override one. */
function isOriginal(document: JsonDocument): boolean {
  return !isExtension(document) && !isEnabledAt(document.root, 'blockstudio', 'override');
}

function definitionsOf({ root }: JsonDocument): JsonNode[] {
  return itemsAt(root, 'blockstudio', 'attributes');
}

function reusableFieldsOf(customFields: JsonDocument[], blocks: JsonDocument[]): ReusableFields {
  const reusable = new Map<string, JsonNode[]>();
  const add = (name: string, definitions: JsonNode[]) => {
    if (definitions.length > 0) reusable.set(name, [...(reusable.get(name) ?? []), ...definitions]);
  };
  for (const { root } of customFields)
    add(`custom/${stringAt(root, 'name') ?? ''}`, itemsAt(root, 'attributes'));
  for (const block of blocks.filter(isOriginal)) add(nameOf(block), definitionsOf(block));
  return reusable;
}
