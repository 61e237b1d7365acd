/**
 * Reads the schemas of a block's `db.php`, written as arrays or with `Schema::make()` and
 * `Field::…()`.
 */

import {
  callsMethod,
  type Expression,
  foldCase,
  keywordValue,
  type PhpFile,
  type Range,
} from '#syntax';
import { argumentFor } from '#types';
import { namesClass } from '../project/class-names.ts';
import {
  constantStringOf,
  type Entry,
  entriesOf,
  isLiteral,
  returnedValueOf,
} from './php-files.ts';

interface Column {
  name: string;
  at: Range;
  /** The type's name: `null` if there is none, and `undefined` if it is computed at run time. */
  type: string | null | undefined;
  isRequired: boolean;
}

export interface Schema {
  name: string;
  at: Range;
  columns: Column[];
  /** Whether all its columns are known. A spread or a computed key could add others. */
  isComplete: boolean;
  /** With `userScoped`, each record also has a `user_id`. */
  mayBeUserScoped: boolean;
}

export const DEFAULT_SCHEMA = 'default';

const SCHEMA_OPTIONS = ['storage', 'capability', 'realtime', 'userScoped', 'postId', 'hooks'];

/**
 * The file returns either one schema, as `['fields' => […]]`, or several by name, as
 * `['posts' => ['fields' => […]], 'tags' => …]`.
 */
export function schemasIn(file: PhpFile): Schema[] {
  const value = returnedValueOf(file);
  if (!value) return [];
  const entries = entriesOf(value);
  const named = (entries?.all ?? []).filter(
    (entry) => !isLiteral(entry.value) || entry.value.kind === 'array',
  );
  const schemas = named.filter(
    (entry) => !SCHEMA_OPTIONS.includes(entry.name) || entriesOf(entry.value)?.get('fields'),
  );
  const isSingle = schemas.length === 0 || entries?.get('fields');
  return (isSingle ? [{ name: DEFAULT_SCHEMA, at: value, value }] : schemas).map(schemaOf);
}

function schemaOf({ name, at, value }: Entry): Schema {
  const entries = entriesOf(value);
  const usesBuilder =
    value.kind === 'staticCall' &&
    namesClass(value.class, 'Db\\Schema') &&
    callsMethod(value, 'make');
  const option = (position: number, key: string) =>
    usesBuilder ? argumentFor(value, position, key)?.value : entries?.get(key);
  const fields = option(0, 'fields');
  const columns = entriesOf(fields);
  const userScoped = option(4, 'userScoped');
  return {
    name,
    at,
    columns: columns?.all.map(columnOf) ?? [],
    isComplete: fields ? (columns?.isComplete ?? isLiteral(fields)) : Boolean(entries?.isComplete),
    mayBeUserScoped: userScoped
      ? keywordValue(userScoped) !== false
      : entries?.isComplete === false,
  };
}

function columnOf({ name, at, value }: Entry): Column {
  const isTrue = (flag: Expression | undefined) => Boolean(flag && keywordValue(flag));
  if (value.kind === 'staticCall' && namesClass(value.class, 'Db\\Field')) {
    const isFieldMake = callsMethod(value, 'make');
    const method = value.name.kind === 'identifier' ? foldCase(value.name.text) : undefined;
    const type = isFieldMake ? constantStringOf(argumentFor(value, 0, 'type')?.value) : method;
    const required = argumentFor(value, isFieldMake ? 1 : 0, 'required');
    return { name, at, type, isRequired: isTrue(required?.value) };
  }
  const entries = entriesOf(value);
  const type = entries?.get('type');
  const lacksType = !type && (entries?.isComplete ?? isLiteral(value));
  return {
    name,
    at: type ?? at,
    type: lacksType ? null : constantStringOf(type),
    isRequired: isTrue(entries?.get('required')),
  };
}
