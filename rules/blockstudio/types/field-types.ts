/** The PHP type of the value that a template gets for each type of field. */

import {
  BOOL,
  FLOAT,
  INT,
  listOf,
  MIXED,
  type ShapeEntry,
  STRING,
  shapeOf,
  type Type,
  union,
} from '#types';

import { ANY_FIELDS, type Field, type Fields } from '../project/fields.ts';
import { nullable, OTHER_KEYS, STRING_KEYED_ARRAY, shapeWith } from './shapes.ts';

type FieldTypeRule = Type | ((field: Field) => Type);

const CHOICE = union(STRING, INT);
const ICON = shapeWith({ set: STRING, subSet: STRING, icon: STRING });
const FILE = shapeWith({
  id: INT,
  url: STRING,
  alt: nullable(STRING),
  mime_type: nullable(STRING),
});
const STRING_FIELD_TYPES =
  'text textarea richtext wysiwyg code date datetime classes html-tag unit gradient';

const TYPE_BY_FIELD_TYPE = new Map<string, FieldTypeRule>([
  ...STRING_FIELD_TYPES.split(' ').map((type): [string, FieldTypeRule] => [type, STRING]),
  ['number', union(INT, FLOAT)],
  ['range', union(INT, FLOAT)],
  ['toggle', BOOL],
  ['select', (field) => listIfMultiple(field, typeOfChoice(field))],
  ['checkbox', (field) => listIfMultiple(field, typeOfChoice(field))],
  ['radio', typeOfChoice],
  ['token', (field) => listOf(typeOfChoice(field))],
  ['color', shapeWith({ value: STRING, opacity: nullable(FLOAT) })],
  [
    'link',
    shapeWith({
      href: STRING,
      title: nullable(STRING),
      target: nullable(STRING),
      opensInNewTab: nullable(BOOL),
    }),
  ],
  ['icon', ({ returnFormat }) => (returnFormat === 'element' ? STRING : ICON)],
  ['files', (field) => listIfMultiple(field, typeOfFile(field))],
  ['attributes', listOf(STRING_KEYED_ARRAY)],
  ['block', typeOfBlock],
  ['repeater', ({ row }) => listOf(typeOfFields(row ?? ANY_FIELDS))],
]);

/** The field types that have a value, unlike `group`, `tabs` and `message`. */
export const FIELD_TYPES = [...TYPE_BY_FIELD_TYPE.keys()];

/** The array shape of `$a`. A key that is defined twice, as by an override, has either type. */
export function typeOfFields({ known, unknownKeyPatterns }: Fields): Type {
  const shape = new Map<string, ShapeEntry>();
  for (const field of known) {
    const rule = TYPE_BY_FIELD_TYPE.get(field.type) ?? MIXED;
    const type = typeof rule === 'function' ? rule(field) : rule;
    const earlier = shape.get(field.key)?.type;
    shape.set(field.key, { type: earlier ? union(earlier, type) : type, isOptional: false });
  }
  return shapeOf(shape, unknownKeyPatterns.length > 0 ? OTHER_KEYS : undefined);
}

function listIfMultiple({ isMultiple }: Field, type: Type): Type {
  return isMultiple ? listOf(type) : type;
}

function typeOfChoice({ returnFormat, isPopulated }: Field): Type {
  // With `populate`, the options come from a query, and can be posts, users or terms.
  const value = isPopulated ? MIXED : CHOICE;
  return returnFormat === 'both' ? shapeWith({ value, label: CHOICE }) : value;
}

function typeOfFile({ returnFormat }: Field): Type {
  if (returnFormat === 'id') return INT;
  return returnFormat === 'url' ? STRING : FILE;
}

function typeOfBlock({ returnFormat }: Field): Type {
  if (returnFormat === 'data') return STRING_KEYED_ARRAY;
  return returnFormat === 'both'
    ? shapeWith({ rendered: STRING, data: STRING_KEYED_ARRAY })
    : STRING;
}
