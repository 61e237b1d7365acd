/** The project's blocks, each with the fields that its templates get. */
import type { Analysis } from '#analysis';
import type { JsonNode } from '#formats';
import type { Sources } from '#project';
import { ANY_FIELDS, type Fields, flatten, type Library, mergeFields } from './fields.ts';
import {
  documentsNamed,
  extensionDocuments,
  folderOf,
  hasSibling,
  isBlockstudios,
  isExtension,
} from './files.ts';
import { type Document, isOnAt, itemsAt, nodeAt, textAt } from './json.ts';

interface Block {
  folder: string;
  /** Empty if it has none. */
  name: string;
  /** `null` for a block that is not Blockstudio's, or whose `block.json` is not valid. */
  fields: Fields | null;
  /** The keys of WordPress's own `attributes`. */
  nativeAttributes: string[];
}

export type Reader = Pick<Analysis, 'sources' | 'shared'>;

export function blocksOf({ sources, shared }: Reader): Block[] {
  return shared('blockstudio blocks', () => readBlocks(sources));
}

export function blockBeside(reader: Reader, path: string): Block | undefined {
  if (!hasSibling(reader.sources, path, 'block.json')) return undefined;
  return blocksOf(reader).find(({ folder }) => folder === folderOf(path));
}

/** A name, or a pattern that ends in `*`. */
export function matchesName(pattern: string, name: string): boolean {
  return pattern.endsWith('*') ? name.startsWith(pattern.slice(0, -1)) : name === pattern;
}

/** The names or patterns of the blocks that an extension adds its fields to. */
export function targetsOf({ root }: Document): string[] {
  const nodes = [nodeAt(root, 'name'), ...itemsAt(root, 'name')];
  return nodes.flatMap((node) => textAt(node) ?? []);
}

function readBlocks(sources: Sources): Block[] {
  const documents = documentsNamed(sources, 'block');
  const blocks = documents.filter((document) => !isExtension(document));
  const library = libraryOf(documentsNamed(sources, 'field'), blocks);
  // An override has the name of its block, so that each gets the fields of the other.
  const givers = [...documents, ...extensionDocuments(sources)].map((document) => ({
    document,
    targets: targetsOf(document),
    fields: flatten(definitionsOf(document), library),
  }));
  return blocks.map((document) => {
    const name = nameOf(document);
    const related = givers.filter(
      (giver) =>
        giver.document === document || giver.targets.some((target) => matchesName(target, name)),
    );
    // An override of a block from elsewhere, such as a parent theme, tells only part of it.
    const isWhole = related.some((giver) => isOriginal(giver.document));
    const fields = mergeFields([
      ...related.map((giver) => giver.fields),
      ...(isWhole ? [] : [ANY_FIELDS]),
    ]);
    const native = nodeAt(document.root, 'attributes');
    return {
      folder: folderOf(document.file.path),
      name,
      fields: isBlockstudios(document) && document.root.kind !== 'invalid' ? fields : null,
      nativeAttributes: native?.kind === 'object' ? [...native.members.keys()] : [],
    };
  });
}

/** A syntax error is one finding; the tags that name the block should not add theirs. */
function nameOf({ file, root }: Document): string {
  if (root.kind !== 'invalid') return textAt(root, 'name') ?? '';
  return /"name"\s*:\s*"([^"]+)"/.exec(file.text.replaceAll('\0', ''))?.[1] ?? '';
}

function isOriginal(document: Document): boolean {
  return !isExtension(document) && !isOnAt(document.root, 'blockstudio', 'override');
}

function definitionsOf({ root }: Document): JsonNode[] {
  return itemsAt(root, 'blockstudio', 'attributes');
}

function libraryOf(customFields: Document[], blocks: Document[]): Library {
  const library = new Map<string, JsonNode[]>();
  const add = (name: string, definitions: JsonNode[]) => {
    if (definitions.length > 0) library.set(name, [...(library.get(name) ?? []), ...definitions]);
  };
  for (const { root } of customFields)
    add(`custom/${textAt(root, 'name') ?? ''}`, itemsAt(root, 'attributes'));
  for (const block of blocks.filter(isOriginal)) add(nameOf(block), definitionsOf(block));
  return library;
}
