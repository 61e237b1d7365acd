/**
 * Gives types to a template's `$a` and `$attributes`, and to the results of Blockstudio's public
 * API. They are listed here because a theme does not contain the plug-in's source.
 */

import { calledFunction } from '#symbols';
import { type Call, foldCase, type MethodCall, type StaticCall, sameName } from '#syntax';
import {
  argumentFor,
  arrayOf,
  BOOL,
  type CallNode,
  FALSE,
  listOf,
  NULL,
  objectOf,
  type ProviderContext,
  STRING,
  shapeOf,
  stringValueOf,
  type Type,
  type TypeProvider,
  union,
  withoutNull,
} from '#types';
import { DEFAULT_SCHEMA } from '../definitions/db-schema.ts';
import { blockBeside } from '../project/blocks.ts';
import { calledBlockstudioMethod } from '../project/class-names.ts';
import { SETTINGS } from '../project/settings.ts';
import { isPhpTemplate } from '../templates/php.ts';
import { FIELD_VARIABLES } from '../templates/template.ts';
import { typeOfFields } from './field-types.ts';
import { recordOf, tablesOf } from './records.ts';
import { nullable, STRING_KEYED_ARRAY, shapeWith } from './shapes.ts';

const DB = 'Blockstudio\\Db';
const REGISTRY = 'Blockstudio\\Field_Registry';
const ERROR = objectOf('WP_Error');
const BLOCK_TYPES = arrayOf(STRING, objectOf('WP_Block_Type'));
const CUSTOM_FIELD = shapeWith(
  { name: STRING, title: STRING, attributes: listOf(STRING_KEYED_ARRAY) },
  true,
);

const FUNCTIONS = new Map<string, Type>([
  ['bs_attributes', STRING],
  ['bs_block', union(STRING, FALSE)],
  ['bs_data_attributes', STRING],
  ['bs_db_form', NULL],
  ['bs_get_scoped_class', STRING],
  // It prints the block, and returns it only in the editor.
  ['bs_render_block', union(STRING, FALSE, NULL)],
  ['bs_variables', STRING],
]);

const STATIC_METHODS = new Map<string, Type>([
  ['build::blocks', BLOCK_TYPES],
  ['build::extensions', BLOCK_TYPES],
  ['build::get_build_dir', STRING],
  ['field_registry::instance', objectOf(REGISTRY)],
  ['settings::get_all', STRING_KEYED_ARRAY],
]);

const REGISTRY_METHODS = new Map<string, Type>([
  ['all', arrayOf(STRING, CUSTOM_FIELD)],
  ['get', nullable(CUSTOM_FIELD)],
  ['has', BOOL],
]);

const DB_METHODS = new Map<string, (record: Type) => Type>([
  ['create', (record) => union(record, ERROR)],
  ['delete', () => BOOL],
  ['form', () => STRING],
  ['get_record', nullable],
  ['list', listOf],
  ['update', (record) => union(record, ERROR, NULL)],
]);

export const blockstudioTypes: TypeProvider = {
  variables(context) {
    const { path } = context.file;
    const fields = isPhpTemplate(path) && blockBeside(context, path)?.fields;
    if (!fields) return undefined;
    const type = typeOfFields(fields);
    return new Map(FIELD_VARIABLES.map((name) => [name, type]));
  },

  returnType(call, context) {
    if (call.kind === 'call') return typeOfCall(call, context);
    return call.kind === 'staticCall'
      ? typeOfStaticCall(call, context)
      : typeOfMethodCall(call, context);
  },
};

function stringArgument(
  call: CallNode,
  position: number,
  name: string,
  { typeOf }: ProviderContext,
) {
  const argument = argumentFor(call, position, name);
  return argument && stringValueOf(typeOf(argument.value));
}

function typeOfCall(call: Call, context: ProviderContext): Type | undefined {
  if (call.callee.kind !== 'name' || !/bs_/i.test(call.callee.text)) return undefined;
  const name = calledFunction(context.symbols, call) ?? '';
  return name === 'bs_get_group' ? typeOfGroup(call, context) : FUNCTIONS.get(name);
}

/** `bs_get_group($a, 'hero')` gives the fields that start with `hero_`, without that prefix. */
function typeOfGroup(call: Call, context: ProviderContext): Type {
  const argument = argumentFor(call, 0, 'attributes');
  const fields = argument && context.typeOf(argument.value);
  const group = stringArgument(call, 1, 'name', context);
  if (fields?.kind !== 'array' || !fields.shape || !group) return STRING_KEYED_ARRAY;
  const prefix = `${group}_`;
  const inner = [...fields.shape]
    .filter(([key]) => String(key).startsWith(prefix))
    .map(([key, entry]) => [String(key).slice(prefix.length), entry] as const);
  return shapeOf(new Map(inner), fields);
}

function typeOfStaticCall(call: StaticCall, context: ProviderContext): Type | undefined {
  const method = calledBlockstudioMethod(context.symbols, call) ?? '';
  if (method === 'settings::get')
    return SETTINGS.get(stringArgument(call, 0, 'key', context) ?? '');
  return method === 'db::get' ? typeOfDb(call, context) : STATIC_METHODS.get(method);
}

/**
 * `Db::get('acme/todo')` gives a `Db<Record>`, where the record comes from that block's `db.php`.
 */
function typeOfDb(call: StaticCall, context: ProviderContext): Type {
  const block = stringArgument(call, 0, 'block_name', context);
  const isDefault = call.arguments.items.length === 1;
  const schema = isDefault ? DEFAULT_SCHEMA : stringArgument(call, 1, 'schema_name', context);
  const [table, another] = tablesOf(context).filter(
    (each) => each.block === block && each.schema === schema,
  );
  return table && !another
    ? objectOf(DB, [recordOf(table)])
    : nullable(objectOf(DB, [STRING_KEYED_ARRAY]));
}

function typeOfMethodCall(call: MethodCall, { typeOf }: ProviderContext): Type | undefined {
  const receiver = withoutNull(typeOf(call.object));
  if (receiver.kind !== 'object' || call.name.kind !== 'identifier') return undefined;
  const method = foldCase(call.name.text);
  if (sameName(receiver.name, DB))
    return DB_METHODS.get(method)?.(receiver.arguments[0] ?? STRING_KEYED_ARRAY);
  return sameName(receiver.name, REGISTRY) ? REGISTRY_METHODS.get(method) : undefined;
}
