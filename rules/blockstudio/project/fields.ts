/**
 * Turns the nested field definitions of a block into the flat keys that its template gets. The
 * field `title` in the group `hero` becomes `$a['hero_title']`.
 */
import type { JsonNode } from '#formats';
import { isEnabledAt, itemsAt, nodeAt, stringAt } from './json.ts';

export interface Field {
  key: string;
  type: string;
  isMultiple: boolean;
  /** Whether its options come from a query, through `populate`. */
  isPopulated: boolean;
  returnFormat: string | null;
  /** The fields of a repeater's row. */
  row: Fields | null;
}

export interface Fields {
  known: Field[];
  /** Patterns such as `hero_{id}`, for keys whose definitions are not in the project. */
  unknownKeyPatterns: string[];
}

/**
 * The field definitions that a field can refer to: those of each custom field, as `custom/name`,
 * and those of each block, by the block's name.
 */
export type ReusableFields = ReadonlyMap<string, JsonNode[]>;

const ID = '{id}';
/** A custom field can refer to itself, so expanding must stop somewhere. */
const MAX_REFERENCE_DEPTH = 3;

/** For a block whose fields are unknown: every key is accepted. */
export const ANY_FIELDS: Fields = { known: [], unknownKeyPatterns: [ID] };

export function hasField({ known, unknownKeyPatterns }: Fields, key: string): boolean {
  // For a `files` field named `image`, the editor stores the chosen size as `image__size`.
  const isField = (field: Field) =>
    field.key === key || (field.type === 'files' && `${field.key}__size` === key);
  const fits = (pattern: string) => {
    const parts = pattern.split(ID);
    return key.startsWith(parts[0] ?? '') && key.endsWith(parts.at(-1) ?? '');
  };
  return known.some(isField) || unknownKeyPatterns.some(fits);
}

export function keysOf({ known }: Fields): string[] {
  return known.map(({ key }) => key);
}

export function mergeFields(all: readonly Fields[]): Fields {
  return {
    known: all.flatMap(({ known }) => known),
    unknownKeyPatterns: all.flatMap(({ unknownKeyPatterns }) => unknownKeyPatterns),
  };
}

export function idOf(definition: JsonNode): string | undefined {
  return stringAt(definition, 'id') ?? stringAt(definition, 'key');
}

/** What a group puts before the keys of its fields. */
export function prefixOf(group: JsonNode): string {
  const id = stringAt(group, 'id');
  return id ? `${id}_` : '';
}

function definitionsInTabs(definition: JsonNode): JsonNode[] {
  return itemsAt(definition, 'tabs').flatMap((tab) => itemsAt(tab, 'attributes'));
}

export function flattenFields(
  definitions: JsonNode[],
  reusable: ReusableFields,
  depth = 0,
): Fields {
  return mergeFields(definitions.map((definition) => fieldsOf(definition, reusable, depth)));
}

function fieldsOf(definition: JsonNode, reusable: ReusableFields, depth: number): Fields {
  const type = stringAt(definition, 'type') ?? '';
  const inner = () => flattenFields(itemsAt(definition, 'attributes'), reusable, depth);
  if (type === 'tabs') return flattenFields(definitionsInTabs(definition), reusable, depth);
  if (type === 'group') return prefixed(prefixOf(definition), inner());
  if (type.startsWith('custom/')) return expandReference(definition, reusable, depth);
  const key = idOf(definition);
  const field = (id: string): Field => ({
    key: id,
    type,
    isMultiple: isEnabledAt(definition, 'multiple'),
    isPopulated: isEnabledAt(definition, 'populate'),
    returnFormat: stringAt(definition, 'returnFormat') ?? null,
    row: type === 'repeater' ? inner() : null,
  });
  const known = key && type !== 'message' ? [field(key)] : [];
  if (!referenceOf(definition)) return { known, unknownKeyPatterns: [] };
  if (key) known.push({ ...field(`${key}_block`), type: 'text' });
  return mergeFields([
    { known, unknownKeyPatterns: [] },
    expandReference(definition, reusable, depth),
  ]);
}

function prefixed(prefix: string, { known, unknownKeyPatterns }: Fields): Fields {
  return {
    known: known.map((field) => ({ ...field, key: prefix + field.key })),
    unknownKeyPatterns: unknownKeyPatterns.map((pattern) => prefix + pattern),
  };
}

/**
 * The custom field or block whose fields this definition brings in, as a key of `ReusableFields`.
 */
function referenceOf(definition: JsonNode): string | undefined {
  const type = stringAt(definition, 'type');
  if (type === 'block') return stringAt(definition, 'block');
  return type?.startsWith('custom/') ? type : undefined;
}

/** The fields that a reference brings in. Its `idStructure`, such as `hero_{id}`, renames them. */
function expandReference(reference: JsonNode, reusable: ReusableFields, depth: number): Fields {
  const idStructure = stringAt(reference, 'idStructure') ?? ID;
  const definitions = reusable.get(referenceOf(reference) ?? '');
  if (!definitions || depth >= MAX_REFERENCE_DEPTH) {
    const renamed = itemsAt(reference, 'overrides').flatMap((each) => stringAt(each, 'id') ?? []);
    return { known: [], unknownKeyPatterns: [idStructure, ...renamed] };
  }
  const adapted = definitions.map((definition) =>
    applyReference(definition, reference, idStructure),
  );
  const fields = flattenFields(adapted, reusable, depth + 1);
  // Blockstudio's manual does not say how `idStructure` renames the fields inside tabs, a group
  // with no id or a further reference. With one of those, any key is accepted.
  const isWrapper = (each: JsonNode) => !idOf(each) || referenceOf(each) || nodeAt(each, 'tabs');
  const isUnsure = idStructure !== ID && definitions.some(isWrapper);
  return isUnsure ? mergeFields([fields, ANY_FIELDS]) : fields;
}

/** A field's definition after the reference's `idStructure` and `overrides` have been applied. */
function applyReference(definition: JsonNode, reference: JsonNode, idStructure: string): JsonNode {
  const id = nodeAt(definition, 'id');
  if (definition.kind !== 'object' || id?.kind !== 'string') return definition;
  const override = nodeAt(reference, 'overrides', id.value);
  const members = new Map([
    ...definition.members,
    ['id', { ...id, value: idStructure.split(ID).join(id.value) }],
    ...(override?.kind === 'object' ? override.members : []),
  ]);
  return { ...definition, members };
}
