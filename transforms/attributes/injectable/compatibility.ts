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

type CompatibilityAsDeclared = Exclude<Compatibility, 'needs swap'>;

export function compatibilityOf(swap: Swap, declared: Type, value: WidenedValue): Compatibility {
  const unchanged = asDeclared(swap, declared, value);
  const swapped = withInjectable(swap, declared);
  if (!swapped) return unchanged;
  if (asDeclared(swap, swapped, value) === 'rejects') return 'rejects';
  return unchanged === 'rejects' ? 'needs swap' : unchanged;
}

/** A union is untyped if one of its members is, and accepts what one of its members accepts. */
function asDeclared(swap: Swap, declared: Type, value: WidenedValue): CompatibilityAsDeclared {
  const answers = membersOf(declared).map((member) => ofUnionMember(swap, member, value));
  if (answers.includes('untyped')) return 'untyped';
  if (answers.includes('accepts')) return 'accepts';
  // The value's type can be a union too, which only the declared union as a whole covers.
  const isCovered = value.depth === 0 && isSupertypeOf(swap.system, declared, value.type) === 'yes';
  return isCovered ? 'accepts' : 'rejects';
}

function ofUnionMember(swap: Swap, member: Type, value: WidenedValue): CompatibilityAsDeclared {
  const { type, depth } = value;
  if (isMixedOrUnknown(member) || (member.kind === 'anyObject' && depth === 0)) return 'untyped';
  if (member.kind === 'template')
    return asDeclared(swap, member.bound, value) === 'rejects' ? 'rejects' : 'untyped';
  if (depth === 0)
    return isSupertypeOf(swap.system, member, type) === 'yes' ? 'accepts' : 'rejects';
  const isCollection =
    member.kind === 'array' || member.kind === 'iterable' || member.kind === 'object';
  if (!isCollection) return 'rejects';
  const element = iteratedTypesOf(swap.system, member).value;
  return asDeclared(swap, element, { type, depth: depth - 1 });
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
