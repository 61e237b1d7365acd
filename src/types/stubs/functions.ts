/**
 * Generic docblocks for PHP's own functions, so that `array_values($users)` keeps the type of the
 * elements. Parameters must have the names that PHP gives them.
 */
import type { Stubs } from '../provider.ts';

const ARRAY = ['@template K of array-key', '@template V', '@param array<K, V> $array'];
const SAME = '($array is list<mixed> ? list<V> : array<K, V>)';

const giving = (type: string, ...more: string[]) => [...ARRAY, ...more, `@return ${type}`];
const leaving = (type: string, ...more: string[]) => [
  ...ARRAY,
  ...more,
  `@param-out ${type} $array`,
];
const each = (names: string, tags: string[]) =>
  Object.fromEntries(names.split(' ').map((name) => [name, tags]));
const MERGED = ['@template K of array-key', '@template V', '@param array<K, V> ...$arrays'];

export const FUNCTION_STUBS: Stubs = {
  array_values: giving('list<V>'),
  array_keys: giving('list<K>'),
  array_flip: giving('array<V, K>'),
  ...each('array_reverse array_slice', giving('array<K, V>')),
  ...each(
    'array_unique array_diff array_diff_key array_diff_assoc array_diff_ukey',
    giving('array<K, V>'),
  ),
  ...each(
    'array_intersect array_intersect_key array_intersect_assoc array_intersect_ukey',
    giving('array<K, V>'),
  ),
  ...each('array_udiff array_uintersect', giving('array<K, V>')),
  array_change_key_case: giving('array<V>'),
  array_chunk: giving('list<array<V>>'),
  array_pad: giving('array<K|int, V|W>', '@template W', '@param W $value'),
  array_filter: giving('array<K, V>', '@param (callable(V, K): mixed)|null $callback'),
  array_map: giving(
    '($array is list<mixed> ? list<R> : array<K, R>)',
    '@template R',
    '@param (callable(V): R)|null $callback',
  ),
  array_reduce: giving(
    'R|I',
    '@template R',
    '@template I = null',
    '@param I $initial',
    '@param callable(mixed, V): R $callback',
  ),
  array_find: giving('V|null', '@param callable(V, K): mixed $callback'),
  array_find_key: giving('K|null', '@param callable(V, K): mixed $callback'),
  ...each('array_any array_all', giving('bool', '@param callable(V, K): mixed $callback')),
  ...each('array_first array_last', giving('V|null')),
  ...each('array_key_first array_key_last key', giving('K|null')),
  array_search: ['@template K', '@param array<K, mixed> $haystack', '@return K|false'],
  ...each('current pos', giving('V|false')),
  ...each('reset end next prev', [...leaving(SAME), '@return V|false']),
  ...each('array_pop array_shift', [...leaving(SAME), '@return V|null']),
  ...each(
    'array_push array_unshift',
    leaving('array<K|int, V|W>', '@template W', '@param W ...$values'),
  ),
  array_splice: [
    ...leaving('array<V|W>', '@template W = never', '@param array<W>|W $replacement'),
    '@return array<V>',
  ],
  ...each('sort rsort shuffle', leaving('list<V>')),
  ...each('asort arsort ksort krsort natsort natcasesort', leaving('array<K, V>')),
  usort: leaving('list<V>', '@param callable(V, V): mixed $callback'),
  uasort: leaving('array<K, V>', '@param callable(V, V): mixed $callback'),
  uksort: leaving('array<K, V>', '@param callable(K, K): mixed $callback'),
  array_walk: leaving('array<K, V>', '@param callable(V, K): mixed $callback'),
  array_merge: [...MERGED, '@return array<K, V>'],
  array_replace: giving('array<K, V>', '@param array<K, V> ...$replacements'),
  array_combine: [
    '@template K',
    '@template V',
    '@param array<K> $keys',
    '@param array<V> $values',
    '@return array<K, V>',
  ],
  array_fill: ['@template V', '@param V $value', '@return array<int, V>'],
  array_fill_keys: [
    '@template K',
    '@template V',
    '@param array<K> $keys',
    '@param V $value',
    '@return array<K, V>',
  ],
  iterator_to_array: ['@template V', '@param iterable<V> $iterator', '@return array<V>'],
  ...each('min max', [
    '@template V',
    '@param array<V>|V $value',
    '@param V ...$values',
    '@return V',
  ]),
  ...each('call_user_func call_user_func_array', [
    '@template R',
    '@param callable(): R $callback',
    '@return R',
  ]),
  ...each('explode str_split mb_str_split', ['@return list<string>']),
  get_class: ['@template T of object', '@param T $object', '@return class-string<T>'],
};
