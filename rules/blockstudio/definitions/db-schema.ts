/** The schemas of a `db.php`, written as arrays or with `Schema::make` and `Field::…`. */

import {
  callsMethod,
  type Expression,
  foldCase,
  keywordValue,
  type PhpFile,
  type Range,
} from '#syntax';
import { argumentFor } from '#types';
import { namesClass } from '../project/classes.ts';
import { type Entry, entriesOf, isLiteral, returnedBy, textOf } from './returned.ts';

interface Column {
  name: string;
  at: Range;
  /** `null` if it has none, and nothing if phplx cannot tell. */
  type: string | null | undefined;
  isRequired: boolean;
}

export interface Schema {
  name: string;
  at: Range;
  columns: Column[];
  /** Whether it has no further columns. */
  isComplete: boolean;
  mayBeUserScoped: boolean;
}

export const DEFAULT_SCHEMA = 'default';

const OPTIONS = ['storage', 'capability', 'realtime', 'userScoped', 'postId', 'hooks'];

export function schemasIn(file: PhpFile): Schema[] {
  const value = returnedBy(file);
  if (!value) return [];
  const entries = entriesOf(value);
  const named = (entries?.all ?? []).filter(
    (entry) => !isLiteral(entry.value) || entry.value.kind === 'array',
  );
  const schemas = named.filter(
    (entry) => !OPTIONS.includes(entry.name) || entriesOf(entry.value)?.get('fields'),
  );
  const isSingle = schemas.length === 0 || entries?.get('fields');
  return (isSingle ? [{ name: DEFAULT_SCHEMA, at: value, value }] : schemas).map(schemaOf);
}

function schemaOf({ name, at, value }: Entry): Schema {
  const entries = entriesOf(value);
  const isBuilt =
    value.kind === 'staticCall' &&
    namesClass(value.class, 'Db\\Schema') &&
    callsMethod(value, 'make');
  const option = (position: number, key: string) =>
    isBuilt ? argumentFor(value, position, key)?.value : entries?.get(key);
  const fields = option(0, 'fields');
  const columns = entriesOf(fields);
  const scoping = option(4, 'userScoped');
  return {
    name,
    at,
    columns: columns?.all.map(columnOf) ?? [],
    isComplete: fields ? (columns?.isComplete ?? isLiteral(fields)) : Boolean(entries?.isComplete),
    mayBeUserScoped: scoping ? keywordValue(scoping) !== false : entries?.isComplete === false,
  };
}

function columnOf({ name, at, value }: Entry): Column {
  const isTrue = (flag: Expression | undefined) => Boolean(flag && keywordValue(flag));
  if (value.kind === 'staticCall' && namesClass(value.class, 'Db\\Field')) {
    const isGeneral = callsMethod(value, 'make');
    const method = value.name.kind === 'identifier' ? foldCase(value.name.text) : undefined;
    const type = isGeneral ? textOf(argumentFor(value, 0, 'type')?.value) : method;
    const required = argumentFor(value, isGeneral ? 1 : 0, 'required');
    return { name, at, type, isRequired: isTrue(required?.value) };
  }
  const entries = entriesOf(value);
  const type = entries?.get('type');
  const lacksType = !type && (entries?.isComplete ?? isLiteral(value));
  return {
    name,
    at: type ?? at,
    type: lacksType ? null : textOf(type),
    isRequired: isTrue(entries?.get('required')),
  };
}
