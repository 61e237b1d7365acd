/** Whether a declared type takes a loosened value. */
import {
  isMixedOrUnknown,
  isSupertypeOf,
  iteratedTypesOf,
  mapParts,
  membersOf,
  objectOf,
  type Type,
} from '#types';
import type { Loosened, Swap } from './swap.ts';

/**
 * `holds`: the type asks no more than the value has, and the code behind it knows no more either.
 * `open`: it takes anything, so the code behind it has to be read. `swap`: it would hold if it
 * were swapped too.
 */
export type Fit = 'holds' | 'open' | 'swap' | 'no';

export function fitOf(swap: Swap, declared: Type, value: Loosened): Fit {
  const asIs = plainFit(swap, declared, value);
  const swapped = withInjectable(swap, declared);
  if (!swapped) return asIs;
  return plainFit(swap, swapped, value) === 'no' ? 'no' : asIs === 'no' ? 'swap' : asIs;
}

function plainFit(swap: Swap, declared: Type, { type, depth }: Loosened): Exclude<Fit, 'swap'> {
  const fits = membersOf(declared).map((member) => {
    if (isMixedOrUnknown(member) || (member.kind === 'anyObject' && depth === 0)) return 'open';
    if (member.kind === 'template')
      return plainFit(swap, member.bound, { type, depth }) === 'no' ? 'no' : 'open';
    if (depth === 0) return isSupertypeOf(swap.system, member, type) === 'yes' ? 'holds' : 'no';
    const isCollection =
      member.kind === 'array' || member.kind === 'iterable' || member.kind === 'object';
    return isCollection
      ? plainFit(swap, iteratedTypesOf(swap.system, member).value, { type, depth: depth - 1 })
      : 'no';
  });
  if (depth === 0 && isSupertypeOf(swap.system, declared, type) === 'yes' && !fits.includes('open'))
    return 'holds';
  return (['open', 'holds'] as const).find((fit) => fits.includes(fit)) ?? 'no';
}

/** What is still known of the value of a parameter: `Disk&Countable` leaves `Store&Countable`. */
export function typeAfterSwap(swap: Swap, declared: Type): Type {
  const [only, other] = membersOf(declared).flatMap((member) => withInjectable(swap, member) ?? []);
  return only?.kind === 'intersection' && !other ? only : objectOf(swap.injectable.name);
}

/** Nothing if the type names no class that the swap replaces. */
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
