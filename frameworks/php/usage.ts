/** The uses that PHP's own functions and operators make. */

import { calledNameOf, defineUsageProvider, type Exposure, type Usage, usesThrough } from '#graph';
import type { ClassInfo } from '#symbols';
import { type Call, type Expression, foldCase, type NodeOf } from '#syntax';
import {
  type FileTypes,
  instanceTypeOf,
  iteratedTypesOf,
  membersOf,
  objectsIn,
  stringValuesOf,
  type Type,
} from '#types';
import { usagesOfBuiltName } from './built-names.ts';
import { usagesOfReference } from './reflection.ts';

export const php = defineUsageProvider({
  name: 'php',
  names: [{ calls: ['method_exists'], isOnAnyClass: true }],
  // PDO and the database extensions fill the properties of a class that they are given, and then construct it.
  calls: [
    {
      name: [
        'fetchAll',
        'fetchObject',
        'setFetchMode',
        'query',
        'fetch_object',
        'mysqli_fetch_object',
        'pg_fetch_object',
      ],
      class: ['PDO', 'PDOStatement', 'mysqli_result'],
      uses: [{ name: ['__construct'] }, { kind: 'property', access: 'write' }],
    },
  ],
  usesAt(node, { types }, targets) {
    switch (node.kind) {
      case 'call':
        return usagesOfFunction(types, node, targets[0]?.name ?? calledNameOf(node) ?? '');
      case 'cast':
        return node.type === 'array' ? allPropertiesOf(types, types.of(node.operand)) : undefined;
      case 'foreach':
        return allPropertiesOf(types, types.of(node.subject), isTraversable);
      case 'binary':
        return COMPARISONS.includes(node.operator) ? usagesOfComparison(types, node) : undefined;
      case 'methodCall':
      case 'staticCall':
        return targets.some(({ unresolved }) => unresolved === 'typeAndName')
          ? usagesOfBuiltName(types, node.name as Expression)
          : undefined;
      default:
        return undefined;
    }
  },
});

export const streamWrappers = defineUsageProvider({
  name: 'stream-wrapper',
  calls: [
    {
      name: ['stream_wrapper_register', 'stream_register_wrapper'],
      uses: [
        { name: ['__construct', 'stream_*', 'dir_*', 'url_stat'] },
        { name: ['mkdir', 'rmdir', 'rename', 'unlink'] },
        { kind: 'property', name: ['context'] },
      ],
    },
  ],
});

export const composerScripts = defineUsageProvider({
  name: 'composer',
  configuration: /(?:^|\/)composer\.json$/,
});

/** These compare two objects property by property. */
const COMPARISONS = ['==', '!=', '<=>'];

function usagesOfFunction(types: FileTypes, call: Call, name: string): Usage[] | undefined {
  const [first, ...others] = call.arguments.items.map(({ value }) => value);
  if (!first) return undefined;
  switch (foldCase(name)) {
    case 'constant':
    case 'defined':
      return usagesOfReference(types, 'constant', first);
    case 'get_object_vars':
    case 'get_mangled_object_vars':
      return allPropertiesOf(types, types.of(first));
    case 'get_class_vars':
      return allPropertiesOf(types, instanceTypeOf(types.of(first)));
    case 'get_class_methods':
      return classesOf(types, instanceTypeOf(types.of(first))).map(({ name: owner }) => {
        return { kind: 'method', class: owner, name: null };
      });
    case 'json_encode':
      return nestedPropertiesOf(types, first, { interface: 'JsonSerializable' });
    case 'serialize':
      return nestedPropertiesOf(types, first, { interface: 'Serializable', method: '__serialize' });
    case 'http_build_query':
    case 'print_r':
    case 'var_dump':
    case 'var_export':
      return nestedPropertiesOf(types, first);
    case 'in_array':
    case 'array_search':
      // Without `$strict`, these compare objects property by property.
      return others.length > 1 ? undefined : nestedPropertiesOf(types, first);
    case 'array_unique':
      return nestedPropertiesOf(types, first);
    case 'array_column':
      return usagesOfColumns(types, first, others);
    case 'clone':
      return usagesOfCloneWith(types, first);
    default:
      return undefined;
  }
}

function classesOf(types: FileTypes, type: Type): ClassInfo[] {
  return membersOf(type).flatMap((each) => objectsIn(types.system, each).map(({ info }) => info));
}

function allPropertiesOf(
  types: FileTypes,
  type: Type,
  skips?: (info: ClassInfo) => boolean,
): Usage[] {
  return classesOf(types, type)
    .filter((info) => !skips?.(info))
    .map(({ name }) => ({ kind: 'property', class: name, name: null, access: 'read' }));
}

function nestedPropertiesOf(
  types: FileTypes,
  value: Expression,
  stopsAt?: Exposure['stopsAt'],
): Usage[] {
  const patterns = [{ kind: 'property', access: 'read' } as const];
  return usesThrough(types.system.symbols, types.of(value), {
    patterns,
    follows: 'results',
    stopsAt,
  });
}

function usagesOfComparison(types: FileTypes, { left, right }: NodeOf<'binary'>): Usage[] {
  const isScalar = ({ kind }: Expression) => ['string', 'int', 'constantFetch'].includes(kind);
  if (isScalar(left) || isScalar(right)) return [];
  return [left, right].flatMap((side) => nestedPropertiesOf(types, side));
}

function usagesOfColumns(types: FileTypes, rows: Expression, keys: Expression[]): Usage[] {
  const owners = classesOf(types, iteratedTypesOf(types.system, types.of(rows)).value);
  return keys
    .filter((key) => types.of(key).kind !== 'null')
    .flatMap((key) => stringValuesOf(types.of(key)) ?? [null])
    .flatMap((name) =>
      owners.map((info): Usage => ({ kind: 'property', class: info.name, name, access: 'read' })),
    );
}

/** PHP 8.5's `clone($object, [...])`. */
function usagesOfCloneWith(types: FileTypes, object: Expression): Usage[] {
  const owners = classesOf(types, types.of(object)).map(({ name }) => name);
  return (owners.length > 0 ? owners : [null]).flatMap((owner): Usage[] => [
    { kind: 'method', class: owner, name: '__clone' },
    { kind: 'property', class: owner, name: null, access: 'write' },
  ]);
}

function isTraversable(info: ClassInfo): boolean {
  return info.isSubtypeOf('Traversable') !== 'no';
}
