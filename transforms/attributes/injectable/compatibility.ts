/** Whether a declared type, of a parameter, a property or a result, accepts the widened value. */

import {
  isMixedOrUnknown,
  isSupertypeOf,
  iteratedTypesOf,
  mapParts,
  membersOf,
  objectOf,
  type Type,
} from '#types';
import type { Swap, WidenedValue } from './swap.ts';

/**
 * - `accepts`: as `Store` does. The code behind the declaration relies on nothing more.
 * - `untyped`: as `mixed` or `object`. The code behind it may rely on anything, and must be read.
 * - `needs swap`: as `DiskStore`. It would accept the value if it were swapped too.
 * - `rejects`: it would not, even then.
 */
export type Compatibility = 'accepts' | 'untyped' | 'needs swap' | 'rejects';

export function compatibilityOf(swap: Swap, declared: Type, value: WidenedValue): Compatibility {
  const unchanged = compatibilityAsDeclared(swap, declared, value);
  const swapped = withInjectable(swap, declared);
  if (!swapped) return unchanged;
  return compatibilityAsDeclared(swap, swapped, value) === 'rejects'
    ? 'rejects'
    : unchanged === 'rejects'
      ? 'needs swap'
      : unchanged;
}

function compatibilityAsDeclared(
  swap: Swap,
  declared: Type,
  { type, depth }: WidenedValue,
): Exclude<Compatibility, 'needs swap'> {
  const compatibilities = membersOf(declared).map((member) => {
    if (isMixedOrUnknown(member) || (member.kind === 'anyObject' && depth === 0)) return 'untyped';
    if (member.kind === 'template')
      return compatibilityAsDeclared(swap, member.bound, { type, depth }) === 'rejects'
        ? 'rejects'
        : 'untyped';
    if (depth === 0)
      return isSupertypeOf(swap.system, member, type) === 'yes' ? 'accepts' : 'rejects';
    const isCollection =
      member.kind === 'array' || member.kind === 'iterable' || member.kind === 'object';
    return isCollection
      ? compatibilityAsDeclared(swap, iteratedTypesOf(swap.system, member).value, {
          type,
          depth: depth - 1,
        })
      : 'rejects';
  });
  if (
    depth === 0 &&
    isSupertypeOf(swap.system, declared, type) === 'yes' &&
    !compatibilities.includes('untyped')
  )
    return 'accepts';
  return (
    (['untyped', 'accepts'] as const).find((compatibility) =>
      compatibilities.includes(compatibility),
    ) ?? 'rejects'
  );
}

/** The parameter's new type. `DiskStore&Countable` becomes `Store&Countable`. */
export function typeAfterSwap(swap: Swap, declared: Type): Type {
  const [only, other] = membersOf(declared).flatMap((member) => withInjectable(swap, member) ?? []);
  return only?.kind === 'intersection' && !other ? only : objectOf(swap.injectable.name);
}

/** The type with `Store` in place of `DiskStore`. Undefined if it names no class to replace. */
function withInjectable({ replaced, injectable }: Swap, declared: Type): Type | undefined {
  let isChanged = false;
  const change = (type: Type): Type => {
    if (type.kind !== 'object' || !replaced.some((info) => info.is(type.name)))
      return mapParts(type, change);
    isChanged = true;
    return { kind: 'object', name: injectable.name, arguments: [] };
  };
  const changed = change(declared);
  return isChanged ? changed : undefined;
}
