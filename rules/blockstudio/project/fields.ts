/** Flattens a list of field definitions into the keys that a template gets. */
import type { JsonNode } from '#formats';
import { isOnAt, itemsAt, nodeAt, textAt } from './json.ts';

export interface Field {
  key: string;
  type: string;
  isMultiple: boolean;
  isPopulated: boolean;
  returnFormat: string | null;
  /** The fields of a repeater's row. */
  row: Fields | null;
}

export interface Fields {
  known: Field[];
  /** Patterns such as `hero_{id}`, for keys whose definitions phplx cannot see. */
  open: string[];
}

/** The definitions that `custom/name` and `"type": "block"` stand for, by `referenceOf`. */
export type Library = ReadonlyMap<string, JsonNode[]>;

const ID = '{id}';
/** References can form a circle. */
const DEEPEST_REFERENCE = 3;

export const ANY_FIELDS: Fields = { known: [], open: [ID] };

export function hasField({ known, open }: Fields, key: string): boolean {
  // The editor keeps the size that was chosen for an image beside it.
  const isField = (field: Field) =>
    field.key === key || (field.type === 'files' && `${field.key}__size` === key);
  const fits = (pattern: string) => {
    const parts = pattern.split(ID);
    return key.startsWith(parts[0] ?? '') && key.endsWith(parts.at(-1) ?? '');
  };
  return known.some(isField) || open.some(fits);
}

export function keysOf({ known }: Fields): string[] {
  return known.map(({ key }) => key);
}

export function mergeFields(all: readonly Fields[]): Fields {
  return { known: all.flatMap(({ known }) => known), open: all.flatMap(({ open }) => open) };
}

export function idOf(definition: JsonNode): string | undefined {
  return textAt(definition, 'id') ?? textAt(definition, 'key');
}

/** What a group puts before the keys of its fields. */
export function prefixOf(group: JsonNode): string {
  const id = textAt(group, 'id');
  return id ? `${id}_` : '';
}

function definitionsInTabs(definition: JsonNode): JsonNode[] {
  return itemsAt(definition, 'tabs').flatMap((tab) => itemsAt(tab, 'attributes'));
}

export function flatten(definitions: JsonNode[], library: Library, depth = 0): Fields {
  return mergeFields(definitions.map((definition) => fieldsOf(definition, library, depth)));
}

function fieldsOf(definition: JsonNode, library: Library, depth: number): Fields {
  const type = textAt(definition, 'type') ?? '';
  const inner = () => flatten(itemsAt(definition, 'attributes'), library, depth);
  if (type === 'tabs') return flatten(definitionsInTabs(definition), library, depth);
  if (type === 'group') return prefixed(prefixOf(definition), inner());
  if (type.startsWith('custom/')) return expand(definition, library, depth);
  const key = idOf(definition);
  const field = (id: string): Field => ({
    key: id,
    type,
    isMultiple: isOnAt(definition, 'multiple'),
    isPopulated: isOnAt(definition, 'populate'),
    returnFormat: textAt(definition, 'returnFormat') ?? null,
    row: type === 'repeater' ? inner() : null,
  });
  const known = key && type !== 'message' ? [field(key)] : [];
  if (!referenceOf(definition)) return { known, open: [] };
  if (key) known.push({ ...field(`${key}_block`), type: 'text' });
  return mergeFields([{ known, open: [] }, expand(definition, library, depth)]);
}

function prefixed(prefix: string, { known, open }: Fields): Fields {
  return {
    known: known.map((field) => ({ ...field, key: prefix + field.key })),
    open: open.map((pattern) => prefix + pattern),
  };
}

function referenceOf(definition: JsonNode): string | undefined {
  const type = textAt(definition, 'type');
  if (type === 'block') return textAt(definition, 'block');
  return type?.startsWith('custom/') ? type : undefined;
}

function expand(reference: JsonNode, library: Library, depth: number): Fields {
  const structure = textAt(reference, 'idStructure') ?? ID;
  const definitions = library.get(referenceOf(reference) ?? '');
  if (!definitions || depth >= DEEPEST_REFERENCE) {
    const renamed = itemsAt(reference, 'overrides').flatMap((each) => textAt(each, 'id') ?? []);
    return { known: [], open: [structure, ...renamed] };
  }
  const adapted = definitions.map((definition) => adapt(definition, reference, structure));
  const fields = flatten(adapted, library, depth + 1);
  // Blockstudio's manual does not say how a structure renames what such a wrapper holds.
  const isWrapper = (each: JsonNode) => !idOf(each) || referenceOf(each) || nodeAt(each, 'tabs');
  const isUnsure = structure !== ID && definitions.some(isWrapper);
  return isUnsure ? mergeFields([fields, ANY_FIELDS]) : fields;
}

/** A definition as a reference renames and overrides it. */
function adapt(definition: JsonNode, reference: JsonNode, structure: string): JsonNode {
  const id = nodeAt(definition, 'id');
  if (definition.kind !== 'object' || id?.kind !== 'string') return definition;
  const override = nodeAt(reference, 'overrides', id.value);
  const members = new Map([
    ...definition.members,
    ['id', { ...id, value: structure.split(ID).join(id.value) }],
    ...(override?.kind === 'object' ? override.members : []),
  ]);
  return { ...definition, members };
}
