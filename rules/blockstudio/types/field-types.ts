/** The PHP type of each kind of field. */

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
import { DATA, nullable, OTHER_KEYS, shapeWith } from './shapes.ts';

type Typing = Type | ((field: Field) => Type);

const CHOICE = union(STRING, INT);
const ICON = shapeWith({ set: STRING, subSet: STRING, icon: STRING });
const FILE = shapeWith({
  id: INT,
  url: STRING,
  alt: nullable(STRING),
  mime_type: nullable(STRING),
});
const TEXTS = 'text textarea richtext wysiwyg code date datetime classes html-tag unit gradient';

const TYPINGS = new Map<string, Typing>([
  ...TEXTS.split(' ').map((type): [string, Typing] => [type, STRING]),
  ['number', union(INT, FLOAT)],
  ['range', union(INT, FLOAT)],
  ['toggle', BOOL],
  ['select', (field) => repeated(field, choiceOf(field))],
  ['checkbox', (field) => repeated(field, choiceOf(field))],
  ['radio', choiceOf],
  ['token', (field) => listOf(choiceOf(field))],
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
  ['files', (field) => repeated(field, fileOf(field))],
  ['attributes', listOf(DATA)],
  ['block', blockOf],
  ['repeater', ({ row }) => listOf(typeOfFields(row ?? ANY_FIELDS))],
]);

/** The kinds of field that have a value. */
export const FIELD_TYPES = [...TYPINGS.keys()];

/** A key that is defined twice, as by an override, has either type. */
export function typeOfFields({ known, open }: Fields): Type {
  const shape = new Map<string, ShapeEntry>();
  for (const field of known) {
    const typing = TYPINGS.get(field.type) ?? MIXED;
    const type = typeof typing === 'function' ? typing(field) : typing;
    const earlier = shape.get(field.key)?.type;
    shape.set(field.key, { type: earlier ? union(earlier, type) : type, isOptional: false });
  }
  return shapeOf(shape, open.length > 0 ? OTHER_KEYS : undefined);
}

function repeated({ isMultiple }: Field, type: Type): Type {
  return isMultiple ? listOf(type) : type;
}

function choiceOf({ returnFormat, isPopulated }: Field): Type {
  // A query gives posts, users or terms.
  const value = isPopulated ? MIXED : CHOICE;
  return returnFormat === 'both' ? shapeWith({ value, label: CHOICE }) : value;
}

function fileOf({ returnFormat }: Field): Type {
  if (returnFormat === 'id') return INT;
  return returnFormat === 'url' ? STRING : FILE;
}

function blockOf({ returnFormat }: Field): Type {
  if (returnFormat === 'data') return DATA;
  return returnFormat === 'both' ? shapeWith({ rendered: STRING, data: DATA }) : STRING;
}
