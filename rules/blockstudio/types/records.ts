/** The array shape of the database records that each block's `db.php` defines. */

import { Unreadable } from '#project';
import {
  ANY_ARRAY,
  BOOL,
  FLOAT,
  INT,
  MIXED,
  type ShapeEntry,
  STRING,
  shapeOf,
  type Type,
  union,
} from '#types';

import { schemasIn } from '../definitions/db-schema.ts';
import { blocksOf, type ProjectReader } from '../project/blocks.ts';
import { isStringPassedTo } from '../project/files.ts';
import { nullable, OTHER_KEYS } from './shapes.ts';

interface Table {
  block: string;
  schema: string;
  columns: { name: string; type: string; isRequired: boolean }[];
  isComplete: boolean;
}

export const COLUMN_TYPES: ReadonlyMap<string, Type> = new Map([
  ['string', STRING],
  ['text', STRING],
  ['integer', INT],
  ['number', union(INT, FLOAT)],
  ['boolean', BOOL],
  ['array', ANY_ARRAY],
  ['object', ANY_ARRAY],
]);

const USER_ID = { name: 'user_id', type: 'integer', isRequired: true };

export function tablesOf(reader: ProjectReader): Table[] {
  const { sources, shared } = reader;
  return shared('blockstudio tables', () => {
    // This filter can add fields to any schema.
    const mayBeChanged = isStringPassedTo(sources, ['add_filter'], 'blockstudio/database');
    return blocksOf(reader).flatMap(({ name: block, folder }) => {
      const file = sources.open(`${folder}db.php`);
      return (file instanceof Unreadable ? [] : schemasIn(file)).map((schema) => ({
        block,
        schema: schema.name,
        columns: [
          ...(schema.mayBeUserScoped ? [USER_ID] : []),
          ...schema.columns.map(({ name, type, isRequired }) => {
            return { name, type: type ?? '', isRequired };
          }),
        ],
        isComplete: schema.isComplete && !mayBeChanged,
      }));
    });
  });
}

export function recordOf({ columns, isComplete }: Table) {
  const shape = new Map<string, ShapeEntry>([['id', { type: INT, isOptional: false }]]);
  for (const { name, type, isRequired } of columns) {
    const value = COLUMN_TYPES.get(type) ?? MIXED;
    shape.set(name, { type: isRequired ? value : nullable(value), isOptional: false });
  }
  // Most of Blockstudio's storage backends add these timestamps.
  for (const name of ['created_at', 'updated_at'].filter((each) => !shape.has(each)))
    shape.set(name, { type: STRING, isOptional: true });
  return shapeOf(shape, isComplete ? undefined : OTHER_KEYS);
}
